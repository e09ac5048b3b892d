using PolyGen.Generator.Printing;

namespace PolyGen.Generator.Models;

/// <summary>An argument of a family's constructor. The summary is XML.</summary>
internal sealed record ConstructorArgument(string Name, string Signature, string Summary)
{
    public static ConstructorArgument Span(Variable name, string summary, bool isOptional = false) =>
        new(name.Name, $"global::System.ReadOnlySpan<double> {name.Public}{(isOptional ? " = default" : "")}", summary);
}

/// <summary>How the constructor of a family turns its arguments into the values of the symbolic coefficients, in the span <c>_given</c>.</summary>
/// <param name="Arguments">The constructor's arguments.</param>
/// <param name="Statements">What checks them and fills the span.</param>
/// <param name="Labels">A distinct identifier for each coefficient, to name its field.</param>
/// <param name="Named">The coefficients' names, if the user gave them names.</param>
/// <param name="Constants">What tells the user the order of the coefficients.</param>
internal sealed record CoefficientSource(
    IReadOnlyList<ConstructorArgument> Arguments,
    IReadOnlyList<string> Statements,
    IReadOnlyList<string> Labels,
    IReadOnlyList<Variable>? Named,
    IReadOnlyList<Constant> Constants)
{
    /// <summary>One double for each name. With no names, the shape is fixed.</summary>
    public static CoefficientSource FromNames(IReadOnlyList<Variable> names) => new(
        [.. names.Select(name => new ConstructorArgument(name.Name, "double " + name.Public, $"The coefficient {name.Name}."))],
        [.. names.SelectMany((name, i) => new[] { $"_Arguments.Finite({name.Public}, \"{name.Name}\");", $"_given[{CSharpText.Number(i)}] = {name.Public};" })],
        [.. names.Select(name => "of_" + name.Name)],
        names,
        []);
}
