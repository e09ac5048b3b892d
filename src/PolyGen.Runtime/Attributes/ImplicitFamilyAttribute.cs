namespace PolyGen;

/// <summary>Declares all hypersurfaces of one degree, or on one set of monomials. A member is made from the coefficients of its equation.</summary>
/// <example><code>
/// [ImplicitFamily("x, y, z", Degree = 2)]
/// public partial class Quadric;
/// </code></example>
/// <param name="coordinates">The coordinates' names, such as <c>"x, y, z"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ImplicitFamilyAttribute(string coordinates) : ShapeAttribute
{
    /// <summary>The coordinates' names.</summary>
    public string Coordinates { get; } = coordinates;

    /// <summary>The total degree. Coefficients are then graded and lexicographic: 1, x, y, x², xy, y².</summary>
    public int Degree { get; set; }

    /// <summary>In place of <see cref="Degree"/>, the monomials in the order of their coefficients, such as <c>"1, x^2, y^2"</c>.</summary>
    public string? Monomials { get; set; }
}
