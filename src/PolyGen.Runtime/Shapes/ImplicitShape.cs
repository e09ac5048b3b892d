using System.ComponentModel;
using PolyGen.Cells;
using PolyGen.LinearAlgebra;
using PolyGen.Meshes;
using PolyGen.Queries;

namespace PolyGen.Shapes;

/// <summary>The queries on a shape that is given by equations. Generated code supplies their derivatives.</summary>
/// <param name="dimension">The number of coordinates.</param>
/// <param name="equationCount">The number of equations.</param>
/// <param name="exponents">For one equation, its monomials in the coordinates less the origin.</param>
/// <param name="coefficients">Their coefficients, and then that origin.</param>
/// <param name="patch">The cell that queries keep to, if any. The monomials are then in its coordinates.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ImplicitShape(int dimension, int equationCount, int[] exponents, double[] coefficients, CellPatch? patch)
{
    private readonly LineRestriction restriction = new(new MonomialSet(dimension, exponents), coefficients);

    internal int Dimension => dimension;

    internal CellFrame? Frame => patch?.Frame;

    /// <summary>Writes a quantity of differential geometry of the level set through a point.</summary>
    public void Measure(Quantity quantity, ReadOnlySpan<double> point, Span<double> result)
    {
        Span<double> jets = stackalloc double[equationCount * (dimension + 1) * (dimension + 2) / 2];
        Differentiate(point, jets);
        ImplicitGeometry.Measure(jets, dimension, equationCount, quantity, result);
    }

    /// <summary>Writes the hits of a ray, given as its origin and then its direction, nearest first. Returns how many there are.</summary>
    public int IntersectRay(ReadOnlySpan<double> ray, Span<RayHit> hits) => Cast(ray, double.PositiveInfinity, hits);

    /// <summary>Finds the nearest hit that is no farther than a limit.</summary>
    public bool TryIntersectRay(ReadOnlySpan<double> ray, double maxDistance, out RayHit hit)
    {
        Span<RayHit> nearest = [Ray.Miss];
        var isHit = Cast(ray, maxDistance, nearest) > 0;
        hit = nearest[0];
        return isHit;
    }

    /// <summary>Meshes the shape in its cell or else in a box, given as the two bounds of each coordinate.</summary>
    public MeshSize Tessellate(ReadOnlySpan<double> box, double chordError, Span<double> vertices, Span<int> indices) => ImplicitMesher.Run(this, box, chordError, vertices, indices);

    /// <summary>The value of the one equation and, if there is room, its gradient.</summary>
    internal double Value(ReadOnlySpan<double> point, Span<double> gradient)
    {
        Span<double> jet = stackalloc double[(dimension + 1) * (dimension + 2) / 2];
        Differentiate(point, jet);
        jet.Slice(1, gradient.Length).CopyTo(gradient);
        return jet[0];
    }

    /// <summary>Writes, for each equation, its value and its first and second derivatives in graded lexicographic order.</summary>
    protected abstract void Differentiate(ReadOnlySpan<double> point, Span<double> jets);

    /// <summary>The first two parameters of a point, where the shape is parameterized.</summary>
    protected virtual (double U, double V) Invert(ReadOnlySpan<double> point) => (double.NaN, double.NaN);

    private int Cast(ReadOnlySpan<double> ray, double maxDistance, Span<RayHit> hits)
    {
        Span<double> direction = stackalloc double[dimension], point = stackalloc double[dimension], distances = stackalloc double[restriction.Degree], local = stackalloc double[2 * dimension];
        ray.CopyTo(local);
        Frame?.ToCell(ray, isDirection: false, local);
        Frame?.ToCell(ray.Slice(dimension), isDirection: true, local.Slice(dimension));
        var length = Ray.Normalize(local, direction);
        var count = 0;
        foreach (var zero in distances.Slice(0, double.IsNaN(length) ? 0 : restriction.FindZeros(local.Slice(0, dimension), direction, distances)))
        {
            var distance = zero / length;
            ray.Slice(0, dimension).CopyTo(point);
            Doubles.AddMultiple(point, distance, ray.Slice(dimension));
            if ((patch is null || Confirm(patch, point, ray.Slice(dimension), length, ref distance)) && distance <= maxDistance && count++ < hits.Length)
            {
                var (u, v) = Invert(point);
                hits[count - 1] = new RayHit(distance, u, v);
            }
        }

        return count;
    }

    // The Bernstein form has the last word: it is more accurate, and lacks the zero that clearing a pyramid's denominator puts at its apex.
    private bool Confirm(CellPatch cell, Span<double> point, ReadOnlySpan<double> direction, double length, ref double distance)
    {
        Span<double> gradient = stackalloc double[dimension];
        var step = -Value(point, gradient) / Doubles.Dot(gradient, direction);
        step = Math.Abs(step * length) < 1e-6 ? Math.Max(step, -distance) : 0;
        Doubles.AddMultiple(point, step, direction);
        distance += step;
        return cell.Contains(point) && Math.Abs(Value(point, gradient)) <= (1e-8 * cell.Magnitude) + (16 * Doubles.Epsilon * Doubles.MaxAbs(point) * Doubles.SumAbs(gradient));
    }
}
