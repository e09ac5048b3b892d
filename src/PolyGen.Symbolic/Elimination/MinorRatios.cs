using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Elimination;

/// <summary>Cramer's rule: reads variables off a matrix whose left kernel is the vector of its rows' monomials (Busé and D'Andrea 2004, Proposition 5.1).</summary>
internal static class MinorRatios
{
    /// <summary>The parameters, or null if the monomials do not determine them. The matrix has one column fewer than rows.</summary>
    public static RationalFunction[]? Of(int variableCount, IReadOnlyList<Monomial> monomials, Polynomial[][] matrix)
    {
        var minors = monomials.Select((_, row) => new Lazy<Polynomial>(() => InterpolatedDeterminant.Of(variableCount, [.. matrix.Where((_, i) => i != row)]) * (row % 2 == 0 ? 1 : -1))).ToArray();
        var inverse = new RationalFunction[monomials[0].VariableCount];
        for (var parameter = 0; parameter < inverse.Length; parameter++)
        {
            if (PowersGiving(parameter, monomials) is not { } powers)
            {
                return null;
            }

            Polynomial numerator = Product(powers, 1), denominator = Product(powers, -1);
            var scale = 1 / denominator.Content();
            inverse[parameter] = new RationalFunction(numerator * scale, denominator * scale);
        }

        return inverse;

        Polynomial Product(int[] powers, int sign) => Enumerable.Range(0, powers.Length)
            .Where(row => Math.Sign(powers[row]) == sign)
            .Aggregate(Polynomial.Constant(variableCount, 1), (product, row) => product * minors[row].Value.Pow(Math.Abs(powers[row])));
    }

    /// <summary>The rows whose monomials differ by one factor of a parameter.</summary>
    public static IEnumerable<(int Lower, int Upper)> Steps(int parameter, IReadOnlyList<Monomial> monomials)
    {
        var rowOf = Enumerable.Range(0, monomials.Count).ToDictionary(row => monomials[row]);
        return monomials
            .Select((monomial, row) => (Lower: row, Upper: rowOf.TryGetValue(monomial.With(parameter, monomial[parameter] + 1), out var upper) ? upper : -1))
            .Where(step => step.Upper >= 0);
    }

    // Powers that sum to zero and make the product of the monomials the parameter. A thin polytope
    // may have no two neighbouring points, so in general this takes Euclid's algorithm on the lattice.
    private static int[]? PowersGiving(int parameter, IReadOnlyList<Monomial> monomials)
    {
        var (lower, upper) = Steps(parameter, monomials).DefaultIfEmpty((0, 0)).First();
        if (lower != upper)
        {
            return [.. monomials.Select((_, row) => row == upper ? 1 : row == lower ? -1 : 0)];
        }

        var axes = monomials[0].VariableCount;
        var rows = monomials.Select((monomial, row) => monomial.Exponents.Append(1).Concat(monomials.Select((_, i) => i == row ? 1 : 0)).ToArray()).ToList();
        foreach (var axis in Enumerable.Range(0, axes + 1).Where(axis => axis != parameter))
        {
            rows.Remove(IsolateInColumn(rows, axis)!);
        }

        return IsolateInColumn(rows, parameter) is { } last && Math.Abs(last[parameter]) == 1 ? [.. last.Skip(axes + 1).Select(power => power * last[parameter])] : null;
    }

    private static int[]? IsolateInColumn(List<int[]> rows, int column)
    {
        while (rows.Where(row => row[column] != 0).OrderBy(row => Math.Abs(row[column])).Take(2).ToArray() is [var small, var large])
        {
            var quotient = large[column] / small[column];
            for (var i = 0; i < large.Length; i++)
            {
                large[i] = checked(large[i] - (quotient * small[i]));
            }
        }

        return rows.Find(row => row[column] != 0);
    }
}
