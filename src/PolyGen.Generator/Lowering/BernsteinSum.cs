using PolyGen.Generator.Ir;
using PolyGen.Symbolic.Bases;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Lowering;

/// <summary>Lowers a polynomial in a Bernstein basis without leaving that basis, so that nothing cancels and the corners are exact.</summary>
internal static class BernsteinSum
{
    /// <summary>The coefficients are in the order of the basis's functions.</summary>
    public static Value Of(BernsteinBasis basis, IReadOnlyList<Value> coefficients, IReadOnlyList<Value> variables)
    {
        // The multinomials go with the coefficients, where they are multiplied in once for a member.
        return Sum(basis.Indices.Select((index, i) => (index, coefficients[i], (Rational)1)), 0, 0);

        Value Sum(IEnumerable<(Monomial Index, Value Coefficient, Rational Factor)> terms, int simplex, int first)
        {
            if (simplex == basis.Simplices.Count)
            {
                var (_, coefficient, multinomial) = terms.Single();
                return coefficient * multinomial;
            }

            var (dimension, degree) = basis.Simplices[simplex];
            var own = variables.Skip(first).Take(dimension).ToList();
            var rest = own.Aggregate((Value)1, (sum, variable) => sum - variable);
            var parts = terms.GroupBy(term => new Monomial(term.Index.Exponents.Skip(first).Take(dimension))).Select(group =>
            {
                var function = own.Select((variable, i) => Formula.Power(variable, group.Key[i])).Aggregate(Formula.Power(rest, degree - group.Key.Degree), (a, b) => a * b);
                var factor = BernsteinBasis.Multinomial(degree, group.Key.Exponents);
                return function * Sum(group.Select(term => term with { Factor = term.Factor * factor }), simplex + 1, first + dimension);
            });

            // The terms with the most factors of 1 - u - v are ready last, so they are added last.
            return parts.Reverse().Aggregate((sum, part) => part + sum);
        }
    }
}
