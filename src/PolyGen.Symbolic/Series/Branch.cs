using PolyGen.Symbolic.Algebraic;

namespace PolyGen.Symbolic.Series;

/// <summary>A real branch through the origin: x = X(t) and y = Head(t) + Tail(t) w(t), where X and Tail are monomials and Rest(t, w) = 0.</summary>
/// <param name="Embedding">Its field, within the reals.</param>
/// <param name="Include">Takes numbers of the curve's own field into that one.</param>
/// <param name="X">The first coordinate.</param>
/// <param name="Head">The terms of the second that are known.</param>
/// <param name="Tail">The factor of what is left.</param>
/// <param name="Rest">The equation of what is left.</param>
internal sealed record Branch(RealEmbedding Embedding, Func<AlgebraicNumber, AlgebraicNumber> Include, FieldPolynomial X, FieldPolynomial Head, FieldPolynomial Tail, Germ Rest)
{
    /// <summary>The series of x and y. Rest must be smooth and not vertical, so that its Weierstrass factor is w - w(t).</summary>
    public PowerSeries[] Expand(int precision)
    {
        var count = Math.Max(1, precision - Tail.Degree);
        var factor = HenselLifting.Weierstrass(Rest, count).Distinguished;
        var w = new FieldPolynomial(Rest.Field, Enumerable.Range(0, count).Select(i => -factor[i][0]));
        return [new(X, precision), new(Head + (Tail * w), precision)];
    }
}

/// <summary>The part of a branch on one side of its centre.</summary>
/// <param name="Branch">The branch, which both halves share.</param>
/// <param name="Side">The sign of x along it.</param>
internal readonly record struct HalfBranch(Branch Branch, int Side);
