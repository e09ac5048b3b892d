using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Modular;

/// <summary>The linear relations among polynomials over the rationals.</summary>
internal static class RationalNullSpace
{
    /// <summary>A basis of the weights under which the polynomials sum to zero. Each ends in a 1, at a position where the others are 0.</summary>
    public static Rational[][] Of(IReadOnlyList<Polynomial> polynomials)
    {
        var rows = polynomials.SelectMany((polynomial, column) => polynomial.Terms.Select(term => (term.Monomial, Column: column, term.Coefficient))).GroupBy(entry => entry.Monomial).ToList();
        return Lift(ModularPolynomial.FieldsFor(polynomials), polynomials.Count, Echelon);

        RowEchelon Echelon(PrimeField field) => RowEchelon.Of(field, polynomials.Count, rows.Select(entries =>
        {
            var row = new uint[polynomials.Count];
            foreach (var (_, column, coefficient) in entries)
            {
                row[column] = field.Reduce(coefficient);
            }

            return row;
        }));
    }

    /// <summary>The same for any matrix, given its echelon form modulo each prime.</summary>
    public static Rational[][] Lift(IEnumerable<PrimeField> fields, int columnCount, Func<PrimeField, RowEchelon> echelonIn)
    {
        int[]? free = null;
        var lifted = RationalLifting.Lift(fields, field =>
            echelonIn(field) is var echelon && echelon.FreeColumns.SequenceEqual(free ??= [.. echelon.FreeColumns]) ? [.. echelon.NullSpace().SelectMany(vector => vector)] : null);
        return [.. free!.Select((_, k) => lifted.Skip(k * columnCount).Take(columnCount).ToArray())];
    }
}
