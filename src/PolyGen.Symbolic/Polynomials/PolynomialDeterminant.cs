namespace PolyGen.Symbolic.Polynomials;

/// <summary>Determinants of small polynomial matrices, by the fraction-free elimination of Bareiss (1968).</summary>
internal static class PolynomialDeterminant
{
    public static Polynomial Of(int variableCount, IEnumerable<IEnumerable<Polynomial>> matrix)
    {
        var rows = matrix.Select(row => row.ToArray()).ToArray();
        var previous = Polynomial.Constant(variableCount, 1);
        var sign = 1;
        for (var k = 0; k < rows.Length; k++)
        {
            var pivot = Enumerable.Range(k, rows.Length - k).Where(i => !rows[i][k].IsZero).OrderBy(i => rows[i][k].Terms.Count).DefaultIfEmpty(-1).First();
            if (pivot < 0)
            {
                return Polynomial.Constant(variableCount, 0);
            }

            if (pivot != k)
            {
                (rows[k], rows[pivot], sign) = (rows[pivot], rows[k], -sign);
            }

            for (var i = k + 1; i < rows.Length; i++)
            {
                for (var j = k + 1; j < rows.Length; j++)
                {
                    rows[i][j] = ((rows[i][j] * rows[k][k]) - (rows[i][k] * rows[k][j])).DivideExactly(previous)!;
                }
            }

            previous = rows[k][k];
        }

        return previous * sign;
    }
}
