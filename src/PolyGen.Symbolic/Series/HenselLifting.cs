using PolyGen.Symbolic.Algebraic;

namespace PolyGen.Symbolic.Series;

/// <summary>Lifts a factorization of f(0, y) to power series in x (Bajaj 1988, sections 2.1 and 2.2).</summary>
internal static class HenselLifting
{
    /// <summary>
    /// The g and h with f = g h below a power of x, such that h(0, y) is a given factor of f(0, y) that is coprime to its
    /// cofactor, and the other coefficients of h have lower degrees than that factor.
    /// </summary>
    public static (Germ G, Germ H) Lift(Germ f, FieldPolynomial factor, int precision)
    {
        List<FieldPolynomial> g = [f[0].Divide(factor).Quotient], h = [factor];
        var inverse = g[0].Divide(factor).Remainder.Remainders(factor).Last().Factor;
        for (var k = 1; k < precision; k++)
        {
            var error = Enumerable.Range(1, k - 1).Aggregate(f[k], (rest, i) => rest - (g[i] * h[k - i]));
            h.Add((error.Divide(factor).Remainder * inverse).Divide(factor).Remainder);
            g.Add((error - (g[0] * h[k])).Divide(factor).Quotient);
        }

        return (new Germ(f.Field, g), new Germ(f.Field, h));
    }

    /// <summary>Weierstrass' factorization into a unit and a monic polynomial in y that holds the branches through the origin. f(0, y) must vanish there, but not everywhere.</summary>
    public static (Germ Unit, Germ Distinguished) Weierstrass(Germ f, int precision) => Lift(f, FieldPolynomial.Constant(f.Field.One).Raise(f[0].Order), precision);
}
