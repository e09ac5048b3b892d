namespace PolyGen;

/// <summary>Declares the NURBS surfaces of two degrees, with any number of spans.</summary>
/// <example><code>
/// [NurbsSurface(3, 3)] public partial class Hull; // new Hull(points, knotsU, knotsV, weights = default)
/// </code></example>
/// <param name="degreeU">The degree in u.</param>
/// <param name="degreeV">The degree in v.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NurbsSurfaceAttribute(int degreeU, int degreeV) : ShapeAttribute
{
    /// <summary>The degree in u.</summary>
    public int DegreeU { get; } = degreeU;

    /// <summary>The degree in v.</summary>
    public int DegreeV { get; } = degreeV;

    /// <summary>The number of coordinates of a control point: 2 or 3. It is 3 by default.</summary>
    public int Dimension { get; set; } = 3;
}
