namespace PolyGen;

/// <summary>Declares the resultant of some forms: the polynomial in their coefficients that vanishes just when they have a common root.</summary>
/// <example><code>
/// [Resultant("s, t", "a s^2 + b s t + c t^2", "2a s + b t", Coefficients = "a, b, c")]
/// public static partial class Discriminant;
/// </code></example>
/// <param name="variables">The names of the variables to eliminate.</param>
/// <param name="forms">As many homogeneous forms as there are variables, or any polynomials, one more than the variables.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ResultantAttribute(string variables, params string[] forms) : ShapeAttribute
{
    /// <summary>The names of the variables to eliminate.</summary>
    public string Variables { get; } = variables;

    /// <summary>The forms.</summary>
    public IReadOnlyList<string> Forms { get; } = forms;

    /// <summary>Names, such as <c>"a, b, c"</c>, whose values the generated methods take.</summary>
    public string? Coefficients { get; set; }
}
