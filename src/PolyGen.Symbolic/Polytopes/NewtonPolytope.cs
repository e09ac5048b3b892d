using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Polytopes;

/// <summary>The convex hull of a set of exponents, in any dimension.</summary>
public sealed class NewtonPolytope
{
    private const int MaxLatticePoints = 200_000;

    private readonly Facet[] facets;
    private readonly int[] lowest;
    private readonly int[] highest;

    /// <summary>Makes the hull of one or more monomials in the same variables.</summary>
    public NewtonPolytope(IEnumerable<Monomial> support)
    {
        var points = support.Distinct().OrderBy(point => point, Monomial.LeadingFirst).ToArray();
        if (points.Length == 0)
        {
            throw new ArgumentException("The support is empty.", nameof(support));
        }

        var axes = Enumerable.Range(0, points[0].VariableCount).ToArray();
        lowest = Array.ConvertAll(axes, axis => points.Min(point => point[axis]));
        highest = Array.ConvertAll(axes, axis => points.Max(point => point[axis]));
        (facets, NormalizedVolume) = BeneathBeyond.Hull(points);
    }

    /// <summary>The volume in units of the standard simplex; 0 if the polytope lies in a hyperplane.</summary>
    public long NormalizedVolume { get; }

    /// <summary>The lattice points strictly inside a multiple of the polytope, with the first exponent running fastest.</summary>
    public IReadOnlyList<Monomial> InteriorPoints(int multiple)
    {
        var points = new List<Monomial>();
        var exponents = new int[lowest.Length];
        if (NormalizedVolume > 0)
        {
            // The room left under each facet when every exponent is as favourable to it as it can be.
            Extend(lowest.Length - 1, Array.ConvertAll(facets, facet => multiple * (facet.Offset - facet.Normal.Select((_, axis) => Least(facet, axis)).Sum())));
        }

        return points;

        void Extend(int axis, long[] room)
        {
            WorkBudget.Spend(100 + (10L * facets.Length));
            if (Array.Exists(room, left => left <= 0))
            {
                return;
            }

            if (axis < 0)
            {
                points.Add(points.Count < MaxLatticePoints ? new Monomial(exponents) : throw new SizeLimitException($"A polytope holds more than {MaxLatticePoints} lattice points."));
                return;
            }

            for (exponents[axis] = (multiple * lowest[axis]) + 1; exponents[axis] < multiple * highest[axis]; exponents[axis]++)
            {
                Extend(axis - 1, [.. facets.Select((facet, i) => room[i] + (multiple * Least(facet, axis)) - (facet.Normal[axis] * exponents[axis]))]);
            }
        }
    }

    private long Least(Facet facet, int axis) => facet.Normal[axis] * (facet.Normal[axis] > 0 ? lowest[axis] : highest[axis]);
}
