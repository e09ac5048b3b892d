namespace PolyGen;

/// <summary>Declares a rational curve, surface or hypersurface by its coordinates.</summary>
/// <example><code>
/// [Parametric("t", "x = 2t/(1 + t^2)", "y = (1 - t^2)/(1 + t^2)")]
/// public static partial class Circle;
/// </code></example>
/// <param name="parameters">The parameters' names, such as <c>"u, v"</c>.</param>
/// <param name="equations">One for each coordinate, such as <c>"z = u^2 - v^2"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ParametricAttribute(string parameters, params string[] equations) : ShapeAttribute
{
    /// <summary>The parameters' names.</summary>
    public string Parameters { get; } = parameters;

    /// <summary>The equation of each coordinate.</summary>
    public IReadOnlyList<string> Equations { get; } = equations;

    /// <summary>Names, such as <c>"R, r"</c>, whose values the constructor takes. The type is then a family, solved once for all values.</summary>
    public string? Coefficients { get; set; }

    /// <summary>A closed range for each parameter, such as <c>"-2..2, 0..1"</c>. Without it, parameters range over all reals.</summary>
    public string? Domain { get; set; }
}
