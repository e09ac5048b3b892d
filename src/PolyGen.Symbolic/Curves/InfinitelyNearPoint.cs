using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Series;

namespace PolyGen.Symbolic.Curves;

/// <summary>A multiple point, with the tree of multiple points that quadratic transforms uncover in it (Bajaj and Gillette 2010, section 2.1).</summary>
public sealed class InfinitelyNearPoint
{
    /// <summary>The germ may be cut off after its lowest terms if those have no repeated factor.</summary>
    internal InfinitelyNearPoint(Germ germ, FieldRoot? slope = null, int conjugateCount = 1)
    {
        (Multiplicity, Slope, ConjugateCount) = (germ.Order, slope, conjugateCount);

        // Only a repeated tangent can lead to a multiple point.
        var cone = germ.TangentCone;
        List<FieldRoot?> directions = Multiplicity < 2 || NodeDiscriminant(germ) is { IsZero: false } ? []
            : [.. Trager.Roots(FieldPolynomial.Gcd(cone, cone.Derivative())), .. Multiplicity - cone.Degree > 1 ? new FieldRoot?[1] : []];
        Neighbours = [.. directions
            .Select(direction => new InfinitelyNearPoint(germ.BlowUp(direction, Multiplicity), direction, (direction?.Field ?? germ.Field).Degree / germ.Field.Degree))
            .Where(neighbour => neighbour.Multiplicity > 1)];
    }

    /// <summary>The multiplicity.</summary>
    public int Multiplicity { get; }

    /// <summary>How many conjugate points of the neighbourhood before it this one stands for.</summary>
    public int ConjugateCount { get; }

    /// <summary>The multiple points of its first neighbourhood.</summary>
    public IReadOnlyList<InfinitelyNearPoint> Neighbours { get; }

    /// <summary>What it takes from the genus: the sum of m (m - 1) / 2 over its tree.</summary>
    public int Delta => (Multiplicity * (Multiplicity - 1) / 2) + Neighbours.Sum(neighbour => neighbour.ConjugateCount * neighbour.Delta);

    /// <summary>The direction in which it lies from the point before it; null for the vertical.</summary>
    internal FieldRoot? Slope { get; }

    /// <summary>For a germ of order 2 or more: positive at a real crossing, negative at an isolated node, and zero unless it is a node.</summary>
    internal static AlgebraicNumber NodeDiscriminant(Germ germ) => (germ[1][1] * germ[1][1]) - (germ[2][0] * germ[0][2] * 4);
}
