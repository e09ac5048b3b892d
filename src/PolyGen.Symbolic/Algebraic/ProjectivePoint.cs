using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Algebraic;

/// <summary>A point of projective space together with its conjugates. Its last coordinate that is not zero is 1.</summary>
internal sealed class ProjectivePoint(AlgebraicNumber[] coordinates)
{
    private readonly PowerProducts<AlgebraicNumber> powers = new(coordinates, coordinates[0].Field.One, (a, b) => a * b);

    public IReadOnlyList<AlgebraicNumber> Coordinates => coordinates;

    public NumberField Field => coordinates[0].Field;

    /// <summary>The index of the coordinate that is 1.</summary>
    public int Chart => Array.FindLastIndex(coordinates, coordinate => !coordinate.IsZero);

    public bool IsFinite => Chart == coordinates.Length - 1;

    public static ProjectivePoint Finite(IEnumerable<Rational> point) => new([.. point.Append(1).Select(NumberField.Rationals.From)]);

    /// <summary>The common zeros of some forms, the finite ones first; null if they are infinitely many.</summary>
    public static List<ProjectivePoint>? Solve(IReadOnlyList<Polynomial> forms)
    {
        var (points, n) = (new List<ProjectivePoint>(), forms[0].VariableCount);
        for (var chart = n - 1; chart >= 0; chart--)
        {
            Polynomial[] equations = [.. forms.Select(form => new Polynomial(chart, form.Terms
                .Where(term => term.Monomial.Exponents.Skip(chart + 1).All(exponent => exponent == 0))
                .Select(term => term with { Monomial = term.Monomial.Slice(0, chart) })))];
            var solutions = chart > 0 ? UnivariateRepresentation.Of(equations)?.Solutions() : Array.TrueForAll(equations, equation => equation.IsZero) ? [[]] : [];
            if (solutions is null)
            {
                return null;
            }

            foreach (var solution in solutions)
            {
                var field = solution.FirstOrDefault()?.Field ?? NumberField.Rationals;
                points.Add(new ProjectivePoint([.. solution, field.One, .. Enumerable.Repeat(field.Zero, n - 1 - chart)]));
            }
        }

        return points;
    }

    public AlgebraicNumber ValueOf(Polynomial form) => Field.Sum(form.Terms.Select(term => (term.Coefficient, powers[term.Monomial])));

    public Rational[] Approximate(RealEmbedding embedding, int bits) => Array.ConvertAll(coordinates, coordinate => embedding.Approximate(coordinate, bits));
}
