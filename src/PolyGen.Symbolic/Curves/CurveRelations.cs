using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Curves;

/// <summary>Linear relations that hold on an irreducible plane curve. They are found modulo primes, on all the points of a few vertical lines at once.</summary>
internal static class CurveRelations
{
    /// <summary>A basis of the weights under which some columns sum to zero on the curve.</summary>
    /// <param name="curve">The curve's equation.</param>
    /// <param name="functions">Polynomials in x and y.</param>
    /// <param name="columns">Vectors of polynomials in those functions, which are never expanded.</param>
    public static Rational[][] Of(Polynomial curve, Polynomial[] functions, Polynomial[][] columns) =>
        RationalNullSpace.Lift(ModularPolynomial.FieldsFor(functions.Append(curve)), columns.Length, field =>
        {
            var (echelon, images) = (new RowEchelon(field, columns.Length), Array.ConvertAll(functions, function => new ModularPolynomial(field, function)));
            for (var rank = -1; echelon.Rank > rank;)
            {
                rank = echelon.Rank;
                var line = field.RandomVector(2);
                var fibre = new ModularPolynomial(field, curve).Restrict(1, line);
                var powers = new PowerProducts<uint[]>(
                    Array.ConvertAll(images, image => Univariate.Divide(field, image.Restrict(1, line), fibre).Remainder), [1], (a, b) => Univariate.MultiplyModulo(field, a, b, fibre));
                for (var entry = 0; entry < columns[0].Length; entry++)
                {
                    var values = Array.ConvertAll(columns, column => column[entry].Terms.Aggregate(new uint[fibre.Length - 1], (sum, term) =>
                    {
                        field.AddMultiple(sum, field.Reduce(term.Coefficient), powers[term.Monomial]);
                        return sum;
                    }));
                    for (var power = 0; power < fibre.Length - 1; power++)
                    {
                        echelon.Add(Array.ConvertAll(values, value => value[power]));
                    }
                }
            }

            return echelon;
        });
}
