using PolyGen.Generator.Declarations;
using PolyGen.Generator.Diagnostics;
using PolyGen.Generator.Models;
using PolyGen.Generator.Printing;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.FrontEnds;

/// <summary>Reads <c>[ParametricFamily]</c>.</summary>
internal static class FamilyFrontEnd
{
    private const int MaxMonomials = 250;

    public static ParametricModel Read(Declaration declaration)
    {
        var parser = new ArgumentParser(declaration);
        var parameters = parser.Names(declaration.Required("parameters"), ArgumentParser.MaxParameters);
        var coordinates = declaration.Optional("Coordinates") is { } named
            ? parser.Names(named, ArgumentParser.MaxCoordinates)
            : [.. Enumerable.Range(0, parameters.Count + 1).Select(i => parser.DefaultName(parameters.Count < 4 ? "xyzw".Substring(i, 1) : "x" + CSharpText.Number(i + 1)))];
        var monomials = Monomials(declaration, parameters);
        var list = string.Join(", ", monomials.Select(monomial => monomial.ToString(parameters.Names())));

        // The default denominator is 1, so that monomial is in the support even if the user has no coefficient for it.
        var support = monomials.Union([Monomial.One(parameters.Count)]).ToList();
        var source = Constructor(coordinates, parser.DefaultName("denominator"), support, monomials.Count, list);
        var description = $"The maps from ({string.Join(", ", parameters.Names())}) to ({string.Join(", ", coordinates.Names())}) whose numerators and denominator have the monomials <c>{list}</c>.";
        return new ParametricModel(parameters, coordinates, ParametricMap.Generic(support, coordinates.Count), parser.Domain(parameters), source, description);
    }

    /// <summary>The monomials that <c>Degree</c> or <c>Monomials</c> gives.</summary>
    public static List<Monomial> Monomials(Declaration declaration, IReadOnlyList<Variable> variables)
    {
        var (degree, listed) = (declaration.Optional("Degree"), declaration.Optional("Monomials"));
        if (degree is null == listed is null)
        {
            throw new DeclarationException(Rules.InvalidArgument, degree?.Whole ?? Place.Attribute, "A family needs either Degree or Monomials; write one of them, such as 'Degree = 2'");
        }

        if (degree is not null)
        {
            var most = Enumerable.Range(1, 100).Last(d => Enumerable.Range(1, variables.Count).Aggregate(1.0, (count, i) => count * (d + i) / i) <= MaxMonomials);
            return [.. Monomial.UpToDegree(variables.Count, ArgumentParser.Integer(degree, 1, most))];
        }

        var monomials = new List<Monomial>();
        foreach (var part in new Fragment(listed!).Split(","))
        {
            var monomial = ArgumentParser.Expression(part, variables) is { IsPolynomial: true, Numerator.Terms: [var term] } && term.Coefficient == 1 ? term.Monomial : null;
            var problem = monomial is null ? $"'{part.Text.Trim()}' is not a monomial; write 1 or a product of powers of {string.Join(", ", variables.Names())}"
                : monomials.Contains(monomial) ? $"'{part.Text.Trim()}' is listed twice; remove one"
                : monomials.Count == MaxMonomials ? FormattableString.Invariant($"These monomials are too many; list at most {MaxMonomials}")
                : null;
            monomials.Add(problem is null ? monomial! : throw new DeclarationException(Rules.InvalidArgument, part.Place, problem));
        }

        return monomials;
    }

    private static CoefficientSource Constructor(List<Variable> coordinates, Variable denominator, List<Monomial> support, int count, string list)
    {
        var constantOfDenominator = (coordinates.Count * support.Count) + support.FindIndex(monomial => monomial.Degree == 0);
        return new CoefficientSource(
            [
                .. coordinates.Select(name => ConstructorArgument.Span(name, $"The numerator of {name.Name}: a coefficient for each of <see cref=\"Monomials\"/>.")),
                ConstructorArgument.Span(denominator, "The common denominator, likewise. Leave it out for a polynomial shape.", isOptional: true),
            ],
            [
                "_given.Clear();",
                .. coordinates.Select((name, row) => Copy(name, row)),
                $"_given[{CSharpText.Number(constantOfDenominator)}] = {denominator.Public}.IsEmpty ? 1.0 : 0.0;",
                $"if (!{denominator.Public}.IsEmpty)\n{{\n    {Copy(denominator, coordinates.Count)}\n}}\n",
            ],
            [.. coordinates.Append(denominator).SelectMany(name => support.Select((_, i) => $"{name.Name}_{CSharpText.Number(i)}"))],
            null,
            [Listing(list)]);

        string Copy(Variable name, int row) => CopyCoefficients(name, count, list, row * support.Count);
    }

    public static Constant Listing(string list) => Constant.Of("Monomials", "The monomials, in the order of their coefficients.", list);

    public static string CopyCoefficients(Variable name, int count, string list, int start) =>
        FormattableString.Invariant($"_Arguments.Coefficients({name.Public}, \"{name.Name}\", {count}, \"{list}\").CopyTo(_given.Slice({start}));");
}
