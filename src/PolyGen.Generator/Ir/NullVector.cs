namespace PolyGen.Generator.Ir;

/// <summary>Straight-line code for the kernel of a matrix with one column more than rows.</summary>
internal static class NullVector
{
    /// <summary>Up to this many columns, minors are cheaper than elimination, and they divide by nothing.</summary>
    public const int MaxColumnsForMinors = 4;

    /// <summary>A kernel vector. Elimination follows <paramref name="pivots"/>, by default the diagonal, and makes entry 0 equal to 1.</summary>
    public static Value[] Of(Value[][] rows, IReadOnlyList<(int Row, int Column)>? pivots = null) =>
        rows.Length < MaxColumnsForMinors ? SignedMinors(rows) : Eliminate(rows, pivots ?? [.. rows.Select((_, row) => (row, rows.Length - row))]);

    private static Value[] SignedMinors(Value[][] rows) => [.. Enumerable.Range(0, rows.Length + 1).Select(column => Cofactor(rows, column))];

    private static Value Cofactor(Value[][] rows, int column)
    {
        var square = Array.ConvertAll(rows, row => row.Where((_, j) => j != column).ToArray());
        var determinant = square.Length == 0 ? 1 : Formula.Dot(square[0], SignedMinors([.. square.Skip(1)]));
        return column % 2 == 0 ? determinant : -determinant;
    }

    // There is no pivoting, so a few points lose digits. The residual check catches those, and polishing mends them.
    private static Value[] Eliminate(Value[][] matrix, IReadOnlyList<(int Row, int Column)> pivots)
    {
        var rows = Array.ConvertAll(matrix, row => (Value[])row.Clone());
        var columns = Enumerable.Range(0, rows.Length + 1).ToList();
        var remaining = new List<int[]>();
        for (var k = 0; k < pivots.Count; k++)
        {
            var (pivotRow, pivotColumn) = (rows[pivots[k].Row], pivots[k].Column);
            var inverse = -1 / pivotRow[pivotColumn];
            columns.Remove(pivotColumn);
            remaining.Add([.. columns]);
            foreach (var j in columns)
            {
                pivotRow[j] *= inverse;
                foreach (var (i, _) in pivots.Skip(k + 1))
                {
                    rows[i][j] = (rows[i][pivotColumn] * pivotRow[j]) + rows[i][j];
                }
            }
        }

        var vector = new Value[rows.Length + 1];
        vector[0] = 1;
        for (var k = pivots.Count - 1; k >= 0; k--)
        {
            vector[pivots[k].Column] = remaining[k].Aggregate((Value)0, (sum, j) => (rows[pivots[k].Row][j] * vector[j]) + sum);
        }

        return vector;
    }
}
