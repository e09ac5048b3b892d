using PolyGen.Symbolic.Algebraic;

namespace PolyGen.Symbolic.Series;

/// <summary>Padé approximants by Euclid's algorithm (Brent, Gustavson and Yun 1980).</summary>
internal static class Pade
{
    /// <summary>
    /// The quotient of least degree that agrees with a series through a given power, which must be known. The denominator
    /// begins with 1. Where the diagonal approximant does not exist, this is the nearest one that does.
    /// </summary>
    public static (FieldPolynomial Numerator, FieldPolynomial Denominator) Of(PowerSeries series, int order, int maxPoles = int.MaxValue)
    {
        var (terms, one) = (series.Terms.Truncate(order + 1), FieldPolynomial.Constant(series.Terms.Field.One));
        var (numerator, denominator) = terms.Remainders(one.Raise(order + 1))
            .TakeWhile(pair => pair.Factor.Degree <= Math.Min(maxPoles, (order + 1) / 2))
            .Where(pair => !pair.Factor[0].IsZero)
            .OrderBy(pair => Math.Max(pair.Remainder.Degree, pair.Factor.Degree))
            .DefaultIfEmpty((terms, one))
            .First();
        var scale = one[0] / denominator[0];
        return (numerator * scale, denominator * scale);
    }
}
