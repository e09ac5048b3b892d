using PolyGen.Symbolic.Numbers;
using Complex = (PolyGen.Symbolic.Numbers.Rational Re, PolyGen.Symbolic.Numbers.Rational Im);

namespace PolyGen.Symbolic.Cubics;

/// <summary>Re + ω Im, where ω² = -Square. A pair of conjugate lines over an imaginary quadratic field stays exact this way.</summary>
internal sealed record ComplexVector(Rational[] Re, Rational[] Im, Rational Square)
{
    public Complex this[int index] => (Re[index], Im[index]);

    public Rational SquaredLength => Dot(Re, Re) + (Square * Dot(Im, Im));

    /// <summary>The index of the first entry of greatest magnitude, or of nearly that, so that rounding does not choose.</summary>
    public int Largest => Enumerable.Range(0, Re.Length).OrderByDescending(i => (float)Norm(i).ToDouble()).First();

    public static ComplexVector Real(Rational[] vector) => new(vector, new Rational[vector.Length], 1);

    public static ComplexVector operator -(ComplexVector a, ComplexVector b) => new(BilinearForm.AddMultiple(a.Re, -1, b.Re), BilinearForm.AddMultiple(a.Im, -1, b.Im), a.Square);

    public static ComplexVector operator *(ComplexVector a, Complex factor) => new(
        BilinearForm.AddMultiple(BilinearForm.Scale(a.Re, factor.Re), -a.Square * factor.Im, a.Im), BilinearForm.AddMultiple(BilinearForm.Scale(a.Im, factor.Re), factor.Im, a.Re), a.Square);

    public Rational Norm(int index) => (Re[index] * Re[index]) + (Square * Im[index] * Im[index]);

    /// <summary>The multiple that has a 1 at an index.</summary>
    public ComplexVector WithOneAt(int index) => this * (Re[index] / Norm(index), -Im[index] / Norm(index));

    /// <summary>What is left without the part along another vector.</summary>
    public ComplexVector Reject(ComplexVector axis) =>
        this - (axis * ((Dot(Re, axis.Re) + (Square * Dot(Im, axis.Im))) / axis.SquaredLength, (Dot(Im, axis.Re) - Dot(Re, axis.Im)) / axis.SquaredLength));

    public ComplexVector Map(Func<Rational, Rational> function) => new([.. Re.Select(function)], [.. Im.Select(function)], Square);

    private static Rational Dot(Rational[] a, Rational[] b) => a.Zip(b, (x, y) => x * y).Aggregate((x, y) => x + y);
}
