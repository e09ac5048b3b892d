using System.Numerics;
using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Curves.Tracing;

/// <summary>The sections of a plane curve by vertical and horizontal lines.</summary>
internal sealed class Fibres(Polynomial equation)
{
    private readonly BigInteger[][][] tables = [Table(equation, 0), Table(equation, 1)];
    private readonly Polynomial[] gradient = equation.Gradient();

    /// <summary>The real points on a vertical line that is nowhere tangent. Its x has a power of two for denominator.</summary>
    public List<RealRoot> Above(Rational x) => RealRoot.Isolate(Section(0, x));

    /// <summary>True only if the curve does not meet a horizontal segment. Its y has a power of two for denominator.</summary>
    public bool Avoids(Rational y, Rational from, Rational to) => IntegerPolynomial.IsRootFree(Section(1, y), from, to);

    /// <summary>A tangent vector, whose larger component is ±1.</summary>
    public (double X, double Y) Tangent(Rational x, Rational y)
    {
        var (alongX, alongY) = (gradient[1].Evaluate([x, y]), -gradient[0].Evaluate([x, y]));
        var size = alongX.Abs() > alongY.Abs() ? alongX.Abs() : alongY.Abs();
        return size.IsZero ? (1, 0) : ((alongX / size).ToDouble(), (alongY / size).ToDouble());
    }

    private BigInteger[] Section(int held, Rational value) => Array.ConvertAll(tables[held], row => IntegerPolynomial.At(row, value.Numerator, Integers.BitLength(value.Denominator) - 1));

    /// <summary>For each power of the free variable, the integer coefficients in the held one, all padded to one length.</summary>
    private static BigInteger[][] Table(Polynomial equation, int held) => [.. equation.PrimitivePart().CoefficientsIn(1 - held).Select(row =>
        row.Dense().Concat(new Rational[equation.Degree + 1]).Take(equation.DegreeIn(held) + 1).Select(coefficient => coefficient.Numerator).ToArray())];
}
