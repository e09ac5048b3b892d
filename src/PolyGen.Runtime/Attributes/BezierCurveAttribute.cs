namespace PolyGen;

/// <summary>Declares the Bézier curves of a degree, polynomial or rational, on 0 ≤ t ≤ 1.</summary>
/// <example><code>
/// [BezierCurve(3)] public partial class Cubic; // new Cubic(points, weights = default)
/// </code></example>
/// <param name="degree">The degree.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class BezierCurveAttribute(int degree) : ShapeAttribute
{
    /// <summary>The degree.</summary>
    public int Degree { get; } = degree;

    /// <summary>The number of coordinates of a control point: 2 or 3. It is 2 by default.</summary>
    public int Dimension { get; set; } = 2;
}
