using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Cubics;

/// <summary>Coordinates in which a cubic's features are near the origin and about 1 in size, so that lengths and angles there measure conditioning.</summary>
internal sealed class CubicFrame
{
    /// <summary>The bits to which irrational data are found.</summary>
    public const int Precision = 160;

    // Fewer, so that what should be zero is.
    private const int KeptBits = 120;

    private readonly Rational[] centre;
    private readonly Rational unit;

    public CubicFrame(Polynomial equation)
    {
        if (equation.Degree != 3 || equation.VariableCount < 2)
        {
            throw new ArgumentException("The equation must have degree 3, in two or more variables.", nameof(equation));
        }

        (centre, unit) = ([.. MapFrame.Centre(equation)], 1);
        var (plain, centred) = (Reach(equation), Reach(equation.Compose(FromFrame)));
        var isShifted = plain is not null && !(centred + 2 >= plain);
        centre = Array.ConvertAll(centre, coordinate => !isShifted ? 0 : centred is { } exponent ? coordinate.Round(2 - exponent) : coordinate);
        unit = Rational.PowerOfTwo((isShifted ? centred : plain) ?? 0);

        var local = equation.Compose(FromFrame).PrimitivePart();
        Form = (local * Rational.PowerOfTwo(-local.Terms.Max(term => term.Coefficient.Exponent))).Homogenize(3);
    }

    /// <summary>The cubic in these coordinates and a weight, with coefficients up to about 1.</summary>
    public Polynomial Form { get; }

    public int Dimension => centre.Length;

    /// <summary>The given coordinates, in the frame's.</summary>
    public Polynomial[] FromFrame => [.. Forms.Variables(Dimension).Zip(centre, (variable, shift) => (variable * unit) + Polynomial.Constant(Dimension, shift))];

    /// <summary>The frame's coordinates, in the given ones.</summary>
    public Polynomial[] ToFrame => [.. Forms.Variables(Dimension).Zip(centre, (variable, shift) => (variable - Polynomial.Constant(Dimension, shift)) * (1 / unit))];

    public static Rational Round(Rational value) => value.Round(KeptBits);

    public static Polynomial Round(Polynomial polynomial) => new(polynomial.VariableCount, polynomial.Terms.Select(term => term with { Coefficient = Round(term.Coefficient) }));

    /// <summary>The binary logarithm of the distance beyond which the cubic terms outweigh the others; null if there are no others.</summary>
    private static int? Reach(Polynomial equation)
    {
        var top = equation.Terms.Where(term => term.Monomial.Degree == 3).Max(term => term.Coefficient.Abs());
        return equation.Terms.Where(term => term.Monomial.Degree < 3).Max(term => (int?)((term.Coefficient / top).Exponent / (3 - term.Monomial.Degree)));
    }
}
