namespace PolyGen;

/// <summary>Declares the Bézier triangles of a degree, polynomial or rational, on u ≥ 0, v ≥ 0, u + v ≤ 1.</summary>
/// <example><code>
/// [BezierTriangle(2)] public partial class Triangle; // new Triangle(points, weights = default)
/// </code></example>
/// <param name="degree">The degree.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class BezierTriangleAttribute(int degree) : ShapeAttribute
{
    /// <summary>The degree.</summary>
    public int Degree { get; } = degree;

    /// <summary>The number of coordinates of a control point: 2 or 3. It is 3 by default.</summary>
    public int Dimension { get; set; } = 3;
}
