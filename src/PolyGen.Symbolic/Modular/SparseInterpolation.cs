using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Modular;

/// <summary>
/// Recovers a polynomial over the rationals from its values modulo primes (Zippel 1979). The first prime finds
/// the terms, one variable at a time; the others need only one value for each term.
/// </summary>
internal static class SparseInterpolation
{
    /// <summary>The polynomial, or null if it has more than <paramref name="maxTerms"/> terms.</summary>
    /// <param name="degrees">A bound on its degree in each variable.</param>
    /// <param name="fields">The fields in which it can be evaluated.</param>
    /// <param name="evaluatorIn">Gives its value at a point of a field.</param>
    /// <param name="maxTerms">Where to give up.</param>
    public static Polynomial? Recover(int[] degrees, IEnumerable<PrimeField> fields, Func<PrimeField, Func<uint[], uint>> evaluatorIn, int maxTerms)
    {
        // A term hides only where its coefficient vanishes at the random anchor, so a failed check is worth one more prime.
        foreach (var first in fields.Take(3))
        {
            if (FindSupport(first, degrees, evaluatorIn(first), maxTerms) is not { } support)
            {
                return null;
            }

            var check = first.RandomVector(degrees.Length);
            var trial = Solve(first, support, [], evaluatorIn(first));
            if (ModularMatrix.Dot(first, trial, [.. support.Select(monomial => ModularPolynomial.Evaluate(first, monomial, check))]) == evaluatorIn(first)(check))
            {
                var coefficients = RationalLifting.Lift(fields, field => field.Prime == first.Prime ? trial : Solve(field, support, [], evaluatorIn(field)));
                return new Polynomial(degrees.Length, support.Select((monomial, i) => new Term(coefficients[i], monomial)));
            }
        }

        throw new InvalidOperationException("The values are not those of a polynomial within the degree bounds.");
    }

    private static List<Monomial>? FindSupport(PrimeField field, int[] degrees, Func<uint[], uint> evaluate, int maxTerms)
    {
        var anchor = field.RandomVector(degrees.Length);
        List<Monomial> support = [Monomial.One(degrees.Length)];
        for (var variable = 0; variable < degrees.Length && support.Count <= maxTerms; variable++)
        {
            var (line, current) = (new DenseGrid(1, degrees[variable]), variable);
            var layers = line.Monomials.Select(node => Solve(field, support, [field.Add(anchor[current], (uint)node[0]), .. anchor.Skip(current + 1)], evaluate)).ToArray();
            support = [.. support.SelectMany((monomial, i) =>
            {
                var coefficients = Array.ConvertAll(layers, layer => layer[i]);
                line.Interpolate(field, coefficients, [anchor[current]]);
                return Enumerable.Range(0, coefficients.Length).Where(power => coefficients[power] != 0).Select(power => monomial.With(current, power));
            })];
        }

        return support.Count <= maxTerms ? support : null;
    }

    /// <summary>The coefficients of known monomials, with the last variables held. Values at the powers of one point give a transposed Vandermonde system.</summary>
    private static uint[] Solve(PrimeField field, List<Monomial> support, uint[] held, Func<uint[], uint> evaluate)
    {
        if (support.Count == 0)
        {
            return [];
        }

        var ratio = field.RandomVector(support[0].VariableCount - held.Length);
        var nodes = support.Select(monomial => ModularPolynomial.Evaluate(field, monomial, ratio)).ToArray();
        if (nodes.Distinct().Count() < nodes.Length)
        {
            return Solve(field, support, held, evaluate);
        }

        var values = new uint[nodes.Length];
        uint[] point = [.. ratio, .. held], master = [1];
        for (var k = 0; k < values.Length; k++)
        {
            values[k] = evaluate(point);
            point = [.. ratio.Select((step, i) => field.Multiply(step, point[i])), .. held];
            master = Univariate.Multiply(field, [field.Negate(nodes[k]), 1], master);
        }

        return Array.ConvertAll(nodes, node =>
        {
            // Dividing the master polynomial by (z - node) gives the row of the inverse, up to its value at the node.
            WorkBudget.Spend(10L * nodes.Length);
            uint quotient = 0, numerator = 0, denominator = 0;
            for (var k = nodes.Length - 1; k >= 0; k--)
            {
                quotient = field.MultiplyAdd(quotient, node, master[k + 1]);
                (numerator, denominator) = (field.MultiplyAdd(quotient, values[k], numerator), field.MultiplyAdd(denominator, node, quotient));
            }

            return field.Multiply(numerator, field.Invert(field.Multiply(denominator, node)));
        });
    }
}
