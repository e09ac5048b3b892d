using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Polytopes;

/// <summary>A simplex on the boundary of a polytope that lies in the half-space <c>Normal · x ≤ Offset</c>.</summary>
/// <param name="Vertices">Indices of its points, ascending.</param>
/// <param name="Normal">Cofactors, so that a point's height is the normalized volume of the pyramid up to it.</param>
/// <param name="Offset">The value of the normal on the facet.</param>
internal sealed record Facet(int[] Vertices, long[] Normal, long Offset)
{
    public long HeightOf(Monomial point) => Normal.Select((component, axis) => checked(component * point[axis])).Sum() - Offset;
}
