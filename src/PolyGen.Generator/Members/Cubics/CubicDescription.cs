using PolyGen.Generator.Models;
using PolyGen.Generator.Printing;
using PolyGen.Symbolic.Cubics;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Members.Cubics;

/// <summary>The documentation of a cubic's map: how it was made, and what it misses.</summary>
internal static class CubicDescription
{
    public static string Of(CubicMap cubic, ImplicitFacts facts, List<Variable> parameters)
    {
        var method = cubic.Construction switch
        {
            CubicConstruction.RealSkewLines => "one-to-one, by the transversals of two real skew lines. It misses the lines that meet both",
            CubicConstruction.ConjugateSkewLines => "one-to-one, by the real transversals of two conjugate skew lines. It misses the real lines that meet both",
            CubicConstruction.DoublePoint => "one-to-one, by the lines through a double point. It may miss the lines of the shape through that point, and singular points that lie on no real sheet",
            _ => "many-to-one, of degree 2, by the tangents along a line. Its real parameters reach only a part of the shape, and <c>SquareRoot</c> reaches all",
        };
        var lines = cubic.MissedLines.Count == 0 ? "" : ": " + string.Join(", ", cubic.MissedLines.Select(index => $"<c>RealLine({CSharpText.Number(index)})</c>"));
        var planes = cubic.LimitPlanes.Select(plane => $"<c>{Decimals(plane.Compose(facts.Projection.Value.Projection), facts.Model.Coordinates.Names())} = 0</c>");
        return $"The parameterization is {method}{lines}."
            + (cubic.LimitPlanes.Count == 0 ? "" : $" The {(cubic.Construction == CubicConstruction.RealSkewLines ? "conics" : "points")} in {string.Join(" and ", planes)} are only approached as a parameter grows.")
            + (cubic.IsExact
                ? $" It is over the rationals: {ProjectionMembers.Quote(facts.Model.Coordinates, cubic.Map.Coordinates.Select(function => function.ToString(parameters.Names())))}."
                : " Its coefficients are irrational, and are rounded from 120 bits.");
    }

    private static string Decimals(Polynomial plane, string[] names) => CSharpText.Xml(string.Join(" + ", plane.Terms
        .Select(term => CSharpText.Number(term.Coefficient.ToDouble()) + (term.Monomial.Degree == 0 ? "" : "*" + term.Monomial.ToString(names)))).Replace("+ -", "- "));
}
