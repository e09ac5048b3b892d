using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Series;

/// <summary>
/// Splits a square-free curve at the origin into its real branches (Bajaj 1988, sections 2.3 and 3). The substitutions are
/// Duval's (1989), x = a tᵠ where the paper has x = tᵠ, so that each branch appears once and a real one has real coefficients.
/// </summary>
internal static class NewtonFactorization
{
    public static List<Branch> RealBranches(Germ curve, RealEmbedding embedding) => [.. HalfBranches(curve, embedding).Select(half => half.Branch).Distinct()];

    /// <summary>Both halves of each branch. Those on one side of the origin are in order from the lowest up.</summary>
    public static List<HalfBranch> HalfBranches(Germ curve, RealEmbedding embedding)
    {
        var (one, zero) = (FieldPolynomial.Constant(curve.Field.One), FieldPolynomial.Constant(curve.Field.Zero));
        var whole = new Branch(embedding, number => number, one.Raise(1), zero, one, curve);
        if (!curve[0].IsZero)
        {
            return Split(whole);
        }

        var vertical = Finished(whole with { X = zero, Head = one.Raise(1) });
        return [new(vertical, 0), new(vertical, 0), .. Split(whole with { Rest = Germ.Of(curve.Field, curve.Terms.Select(term => (term.I - 1, term.J, term.Value))) })];
    }

    private static List<HalfBranch> Split(Branch stem)
    {
        if (stem.Rest[0].Order == 1)
        {
            return [new(stem, -1), new(stem, 1)];
        }

        // A half's place follows from the sign of w, then from how slowly it vanishes, then from its coefficient, then from later terms.
        var placed = new List<((int, int, Rational, int) Place, HalfBranch Half)>();
        if (stem.Rest.Terms.All(term => term.J > 0) && Finished(stem) is var exact)
        {
            placed.AddRange([(default, new(exact, -1)), (default, new(exact, 1))]);
        }

        foreach (var (edge, rank) in Edges(stem.Rest).Select((edge, rank) => (edge, rank)))
        {
            var roots = Trager.Roots(edge.Polynomial).SelectMany(root => stem.Embedding.Extend(root).Select(embedding => (Root: root, Embedding: embedding))).ToList();
            var v = Enumerable.Range(0, edge.Q).First(trial => (1 + (trial * edge.P)) % edge.Q == 0);
            var u = (1 + (v * edge.P)) / edge.Q;
            foreach (var ((root, embedding), value) in roots.Zip(TellApart(roots), (root, value) => (root, value)))
            {
                placed.AddRange(Split(Substitute(stem, edge, root, embedding, u, v)).Select((half, index) =>
                {
                    var height = Power(value.Sign, u) * Power(half.Side, edge.P);
                    return ((height, -height * rank, height * value.Abs(), Power(half.Side, edge.P) * index), half with { Side = Power(value.Sign, v) * Power(half.Side, edge.Q) });
                }));
            }
        }

        return [.. placed.OrderBy(entry => entry.Place).Select(entry => entry.Half)];

        static int Power(int sign, int exponent) => exponent % 2 == 0 ? 1 : sign;
    }

    /// <summary>The edges of the Newton polygon, least slope first.</summary>
    private static IEnumerable<Edge> Edges(Germ germ)
    {
        var terms = germ.Terms.ToList();
        for (var (i, j) = (0, germ[0].Order); terms.Exists(term => term.J < j);)
        {
            var (slope, end) = terms.Where(term => term.J < j).Select(term => (Slope: new Rational(term.I - i, j - term.J), End: term)).OrderBy(next => (next.Slope, next.End.J)).First();
            var (p, q) = ((int)slope.Numerator, (int)slope.Denominator);
            yield return new Edge(p, q, (q * i) + (p * j), new FieldPolynomial(germ.Field, Enumerable.Range(0, ((j - end.J) / q) + 1).Select(k => germ[end.I - (k * p)][end.J + (k * q)])));
            (i, j) = (end.I, end.J);
        }
    }

    /// <summary>With ξ a root of the edge's polynomial and u q - v p = 1, puts t = ξᵛ sᵠ and w = sᵖ (ξᵘ + w').</summary>
    private static Branch Substitute(Branch stem, Edge edge, FieldRoot root, RealEmbedding embedding, int u, int v)
    {
        var (scale, centre) = (root.Value.Pow(v), root.Value.Pow(u));
        var t = FieldPolynomial.Constant(scale).Raise(edge.Q);
        var tail = root.Include(stem.Tail).Compose(t).Raise(edge.P);
        var rest = Germ.Of(root.Field, stem.Rest.Over(root).Terms.Select(term => ((edge.Q * term.I) + (edge.P * term.J) - edge.Level, term.J, term.Value * scale.Pow(term.I))));
        return new Branch(embedding, number => root.Include(stem.Include(number)), root.Include(stem.X).Compose(t), root.Include(stem.Head).Compose(t) + (tail * centre), tail, rest.Shift(centre));
    }

    /// <summary>Values of distinct real numbers, close enough that they compare with each other and with zero as the numbers do.</summary>
    private static List<Rational> TellApart(List<(FieldRoot Root, RealEmbedding Embedding)> roots)
    {
        for (var bits = 32; ; bits *= 2)
        {
            var values = roots.ConvertAll(root => root.Embedding.Approximate(root.Root.Value, bits));
            var sorted = values.Append(0).OrderBy(value => value).ToList();
            if (sorted.Skip(1).Zip(sorted, (above, below) => above - below).All(gap => gap > Rational.PowerOfTwo(1 - bits)))
            {
                return values;
            }
        }
    }

    /// <summary>The branch on which w is zero.</summary>
    private static Branch Finished(Branch stem) => stem with { Rest = Germ.Of(stem.Rest.Field, [(0, 1, stem.Rest.Field.One)]) };

    /// <summary>The terms on which q i + p j has its least value, the level, as a polynomial in wᵠ / tᵖ.</summary>
    private sealed record Edge(int P, int Q, int Level, FieldPolynomial Polynomial);
}
