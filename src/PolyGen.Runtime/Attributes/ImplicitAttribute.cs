namespace PolyGen;

/// <summary>Declares a curve, surface or variety by its equations.</summary>
/// <example><code>
/// [Implicit("x, y, z", "x^2 + y^2 + z^2 = 4", "(x - 1)^2 + y^2 = 1")]
/// public static partial class Viviani;
/// </code></example>
/// <param name="coordinates">The coordinates' names, such as <c>"x, y, z"</c>.</param>
/// <param name="equations">One for a hypersurface, and one more for each dimension less.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ImplicitAttribute(string coordinates, params string[] equations) : ShapeAttribute
{
    /// <summary>The coordinates' names.</summary>
    public string Coordinates { get; } = coordinates;

    /// <summary>The equations.</summary>
    public IReadOnlyList<string> Equations { get; } = equations;

    /// <summary>Names, such as <c>"a, b"</c>, whose values the constructor takes. The type is then a family.</summary>
    public string? Coefficients { get; set; }

    /// <summary>For a shape of degree 2, the exact point of it, such as <c>"0, 0, 1"</c>, that its parameterization projects from.</summary>
    public string? ProjectFrom { get; set; }
}
