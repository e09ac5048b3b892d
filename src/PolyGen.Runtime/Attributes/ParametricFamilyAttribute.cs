namespace PolyGen;

/// <summary>
/// Declares all rational maps of one degree, or on one set of monomials. The family is solved once, at build time.
/// A member is made from the coefficients of each coordinate's numerator and of their common denominator.
/// </summary>
/// <example><code>
/// [ParametricFamily("u, v", Degree = 2)]
/// public partial class Quadratic;
/// </code></example>
/// <param name="parameters">The parameters' names, such as <c>"u, v"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ParametricFamilyAttribute(string parameters) : ShapeAttribute
{
    /// <summary>The parameters' names.</summary>
    public string Parameters { get; } = parameters;

    /// <summary>The total degree. Coefficients are then graded and lexicographic: 1, u, v, u², uv, v².</summary>
    public int Degree { get; set; }

    /// <summary>In place of <see cref="Degree"/>, the monomials in the order of their coefficients, such as <c>"1, u, v, u v"</c>.</summary>
    public string? Monomials { get; set; }

    /// <summary>The coordinates' names. By default there is one more coordinate than parameters: x, y, z, w.</summary>
    public string? Coordinates { get; set; }

    /// <summary>A closed range for each parameter, such as <c>"0..1, 0..1"</c>. Without it, parameters range over all reals.</summary>
    public string? Domain { get; set; }
}
