namespace PolyGen;

/// <summary>Declares the NURBS curves of a degree, with any number of spans.</summary>
/// <example><code>
/// [NurbsCurve(3)] public partial class Spline; // new Spline(points, knots, weights = default)
/// </code></example>
/// <param name="degree">The degree.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NurbsCurveAttribute(int degree) : ShapeAttribute
{
    /// <summary>The degree.</summary>
    public int Degree { get; } = degree;

    /// <summary>The number of coordinates of a control point: 2 or 3. It is 2 by default.</summary>
    public int Dimension { get; set; } = 2;
}
