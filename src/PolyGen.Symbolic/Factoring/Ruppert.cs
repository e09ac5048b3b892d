using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Factoring;

/// <summary>The test of absolute irreducibility by closed differential forms (Ruppert 1986).</summary>
internal static class Ruppert
{
    /// <summary>
    /// The number of complex factors of a square-free f(x, y). The closed forms (g dx + h dy) / f with g and h of lower degree
    /// than f are the combinations of the logarithmic derivatives of those factors.
    /// </summary>
    public static int CountAbsoluteFactors(Polynomial f)
    {
        var (monomials, slopes) = (Monomial.UpToDegree(2, f.Degree - 1).Select(Forms.ToPolynomial).ToList(), f.Gradient());
        return RationalNullSpace.Of([.. slopes.SelectMany((slope, variable) => monomials.Select(monomial => (f * monomial.Derivative(variable)) - (slope * monomial)))]).Length;
    }
}
