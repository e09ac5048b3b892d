using PolyGen.Generator.Declarations;
using PolyGen.Generator.Diagnostics;
using PolyGen.Generator.Models;
using PolyGen.Generator.Printing;
using PolyGen.Symbolic.Parametric;

namespace PolyGen.Generator.FrontEnds;

/// <summary>Reads <c>[Parametric]</c>.</summary>
internal static class ParametricFrontEnd
{
    public static ParametricModel Read(Declaration declaration)
    {
        var parser = new ArgumentParser(declaration);
        var parameters = parser.Names(declaration.Required("parameters"), ArgumentParser.MaxParameters);
        var coefficients = parser.Coefficients();
        var equations = declaration.All("equations");
        if (equations.Count is 0 or > ArgumentParser.MaxCoordinates)
        {
            throw new DeclarationException(
                equations.Count == 0 ? Rules.InvalidArgument : Rules.TooLarge,
                Place.Attribute,
                FormattableString.Invariant($"A shape needs from 1 to {ArgumentParser.MaxCoordinates} coordinates; write one equation for each, such as \"x = {parameters[0].Name}\""));
        }

        var sides = equations.ConvertAll(Sides);
        var coordinates = sides.ConvertAll(side => parser.Name(side.Left));
        var map = new ParametricMap(parameters.Count, sides.Select(side => ArgumentParser.Expression(side.Right, parameters.Concat(coefficients))));
        var description = $"The shape {string.Join(", ", equations.Select(equation => $"<c>{CSharpText.Xml(equation.Text)}</c>"))}.";
        return new ParametricModel(parameters, coordinates, map, parser.Domain(parameters), CoefficientSource.FromNames(coefficients), description);
    }

    private static (Fragment Left, Fragment Right) Sides(Argument equation) => equation.Text.IndexOf('=') is var sign and >= 0
        ? (new Fragment(equation, 0, sign), new Fragment(equation, sign + 1, equation.Text.Length - sign - 1))
        : throw new DeclarationException(Rules.Syntax, new Fragment(equation).Place, "This equation does not name its coordinate; write it as 'x = ...'");
}
