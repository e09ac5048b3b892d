using System.ComponentModel;
using PolyGen.LinearAlgebra;
using PolyGen.Meshes;
using PolyGen.Queries;
using PolyGen.Splines;

namespace PolyGen.Shapes;

/// <summary>A shape with parameters, made of one rational piece or of many. The queries that generated types share start here.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class MappedShape : IPlaneCurve
{
    /// <summary>The most preimages that are told apart.</summary>
    protected const int MaxPreimages = 256;

    private protected const double RelativeTolerance = 1e-9;

    MappedShape IPlaneCurve.Shape => this;

    internal abstract ParameterSpace Space { get; }

    internal abstract int Dimension { get; }

    internal abstract Extent Extent { get; }

    /// <summary>Boxes around the pieces. Null for a shape that is one piece and has no bound.</summary>
    internal abstract BoxTree? Tree { get; }

    /// <summary>Writes a quantity of differential geometry at some parameters.</summary>
    public void Measure(Quantity quantity, ReadOnlySpan<double> parameters, Span<double> result) => ParametricGeometry.Measure(this, quantity, parameters, result);

    /// <summary>Writes the hits of a ray, given as its origin and then its direction, nearest first. Returns how many there are.</summary>
    public int IntersectRay(ReadOnlySpan<double> ray, Span<RayHit> hits) => RayCaster.Cast(this, ray, double.PositiveInfinity, findsAll: true, hits);

    /// <summary>Finds the nearest hit that is no farther than a limit.</summary>
    public bool TryIntersectRay(ReadOnlySpan<double> ray, double maxDistance, out RayHit hit)
    {
        Span<RayHit> nearest = [Ray.Miss];
        var isHit = RayCaster.Cast(this, ray, maxDistance, findsAll: false, nearest) > 0;
        hit = nearest[0];
        return isHit;
    }

    /// <summary>Writes the parameters of the nearest point, and returns its distance.</summary>
    public double Closest(ReadOnlySpan<double> point, Span<double> parameters) => ClosestPoint.Find(this, point, parameters);

    /// <summary>Writes where this plane curve meets another, in the order of its own parameter. Returns how many hits there are.</summary>
    public int Intersect<TCurve>(TCurve other, Span<CurveHit> hits)
        where TCurve : IPlaneCurve => other is null ? throw new ArgumentNullException(nameof(other)) : CurveIntersection.Find(this, other.Shape, hits);

    /// <summary>Meshes the domain or, if <paramref name="box"/> has the two bounds of each parameter, that box.</summary>
    public MeshSize Tessellate(ReadOnlySpan<double> box, double chordError, Span<double> vertices, Span<int> indices, Span<double> parameters) =>
        ParametricMesher.Run(this, box, chordError, vertices, indices, parameters);

    internal abstract void EvaluateInto(ReadOnlySpan<double> parameters, Span<double> point);

    /// <summary>Writes the point and its derivatives, as <see cref="Jet"/> lays them out.</summary>
    internal abstract void DifferentiateInto(ReadOnlySpan<double> parameters, Span<double> jet);

    internal abstract ParametricShape Piece(int index);

    /// <summary>Turns the parameters of a piece into the shape's.</summary>
    internal abstract void FromPiece(int index, Span<double> parameters);

    /// <summary>The values of a parameter at which pieces meet, with both ends of its range.</summary>
    internal abstract ReadOnlySpan<double> Breaks(int parameter);

    /// <summary>Orders rows of parameters by their first.</summary>
    private protected void Sort(Span<double> rows)
    {
        var n = Space.Count;
        for (var next = n; next < rows.Length; next += n)
        {
            for (var row = next; row > 0 && rows[row] < rows[row - n]; row -= n)
            {
                Doubles.Swap(rows.Slice(row, n), rows.Slice(row - n));
            }
        }
    }
}
