using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Parametric.Implicitization;

/// <summary>Finds the polynomial on given monomials that vanishes at random points of a shape. No kind of base point disturbs it.</summary>
internal static class SampleFit
{
    private const int SpareSamples = 3;

    /// <summary>The monomials, among the candidates, that occur in the equation of a general member.</summary>
    public static List<Monomial> SupportOfMember(ParametricMap map, IReadOnlyList<Monomial> candidates)
    {
        var member = ModularMap.Of(map);
        var equation = Fit(member.Field, candidates, () => [.. member.RandomPointOnShape().Take(map.Dimension)]);
        return [.. candidates.Where((_, i) => equation![i] != 0)];
    }

    /// <summary>The equation on monomials in the coordinates and then the coefficients, or null if they carry no single one.</summary>
    public static Polynomial? Equation(ParametricMap map, IReadOnlyList<Monomial> candidates)
    {
        // Two primes find the terms that occur, so that none hides behind one of them. The rest work on those alone.
        var trials = ModularMap.FieldsFor(map).Take(2).Select(field => Fit(field, candidates, Sampler(map, field))).TakeWhile(trial => trial is not null).ToArray();
        if (trials.Length < 2)
        {
            return null;
        }

        var monomials = candidates.Where((_, i) => trials.Any(trial => trial![i] != 0)).ToArray();
        var coefficients = RationalLifting.Lift(
            ModularMap.FieldsFor(map),
            field => Fit(field, monomials, Sampler(map, field)) is [.., 1] image ? image : null);
        return new Polynomial(monomials[0].VariableCount, monomials.Select((monomial, i) => new Term(coefficients[i], monomial))).PrimitivePart();
    }

    private static Func<uint[]> Sampler(ParametricMap map, PrimeField field)
    {
        var fixedShape = map.CoefficientCount == 0 ? new ModularMap(map, field) : null;
        return () =>
        {
            var member = fixedShape ?? new ModularMap(map, field);
            return [.. member.RandomPointOnShape().Take(map.Dimension), .. member.Coefficients];
        };
    }

    private static uint[]? Fit(PrimeField field, IReadOnlyList<Monomial> monomials, Func<uint[]> nextSample)
    {
        WorkBudget.Require(Math.Pow(monomials.Count, 3) / 3);
        var degree = monomials.Max(monomial => monomial.Degree);
        var rows = Enumerable.Range(0, monomials.Count + SpareSamples).Select(_ => Row(field, monomials, nextSample(), degree));
        return RowEchelon.Of(field, monomials.Count, rows).NullSpace() is [var equation] ? equation : null;
    }

    private static uint[] Row(PrimeField field, IReadOnlyList<Monomial> monomials, uint[] point, int degree)
    {
        WorkBudget.Spend(4L * point.Length * (monomials.Count + degree));
        var row = Enumerable.Repeat(1u, monomials.Count).ToArray();
        var powers = new uint[degree + 1];
        powers[0] = 1;
        for (var variable = 0; variable < point.Length; variable++)
        {
            for (var k = 1; k <= degree; k++)
            {
                powers[k] = field.Multiply(powers[k - 1], point[variable]);
            }

            for (var i = 0; i < row.Length; i++)
            {
                row[i] = field.Multiply(row[i], powers[monomials[i][variable]]);
            }
        }

        return row;
    }
}
