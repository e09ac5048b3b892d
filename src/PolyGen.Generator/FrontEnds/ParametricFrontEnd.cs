using PolyGen.Generator.Declarations;
using PolyGen.Generator.Diagnostics;
using PolyGen.Generator.Models;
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
        var equations = parser.Equations("equations", $"x = {parameters[0].Name}");
        var sides = equations.ConvertAll(Sides);
        var coordinates = sides.ConvertAll(side => parser.Name(side.Left));
        var map = new ParametricMap(parameters.Count, sides.Select(side => ArgumentParser.Expression(side.Right, parameters.Concat(coefficients))));
        return new ParametricModel(parameters, coordinates, map, parser.Domain(parameters), CoefficientSource.FromNames(coefficients), $"The shape {ArgumentParser.Quote(equations)}.");
    }

    private static (Fragment Left, Fragment Right) Sides(Argument equation) => equation.Text.IndexOf('=') is var sign and >= 0
        ? (new Fragment(equation, 0, sign), new Fragment(equation, sign + 1, equation.Text.Length - sign - 1))
        : throw new DeclarationException(Rules.Syntax, new Fragment(equation).Place, "This equation does not name its coordinate; write it as 'x = ...'");
}
