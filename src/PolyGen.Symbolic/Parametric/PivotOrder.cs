using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Parametric;

/// <summary>Markowitz's rule for sparse elimination, with a preference for constant pivots, which never vanish.</summary>
internal static class PivotOrder
{
    /// <summary>Column 0 stays free. <paramref name="values"/> holds the entries at a general point of the shape, and is overwritten.</summary>
    public static List<(int Row, int Column)> Choose(PrimeField field, Polynomial[][] entries, uint[][] values)
    {
        // -1 for a zero entry, 0 for a constant, 1 for one that depends on the point.
        var kinds = Array.ConvertAll(entries, row => Array.ConvertAll(row, entry => entry.Degree));
        var rows = Enumerable.Range(0, entries.Length).ToList();
        var columns = Enumerable.Range(1, entries.Length).ToList();
        var order = new List<(int Row, int Column)>();
        while (rows.Count > 0)
        {
            WorkBudget.Spend(100L * rows.Count * columns.Count);
            var inRow = Array.ConvertAll(kinds, row => columns.Count(j => row[j] >= 0));
            var inColumn = kinds[0].Select((_, j) => rows.Count(i => kinds[i][j] >= 0)).ToArray();
            var (row, column) = rows.SelectMany(i => columns.Select(j => (Row: i, Column: j)))
                .Where(entry => values[entry.Row][entry.Column] != 0)
                .OrderBy(entry => kinds[entry.Row][entry.Column])
                .ThenBy(entry => inRow[entry.Row] * (inColumn[entry.Column] - 1))
                .First();
            order.Add((row, column));
            rows.Remove(row);
            columns.Remove(column);

            var inverse = field.Invert(values[row][column]);
            foreach (var i in rows.Where(i => kinds[i][column] >= 0))
            {
                field.AddMultiple(values[i], field.Negate(field.Multiply(values[i][column], inverse)), values[row]);
                foreach (var j in columns.Where(j => kinds[row][j] >= 0))
                {
                    kinds[i][j] = Math.Max(Math.Max(kinds[i][j], kinds[row][j]), Math.Max(kinds[i][column], kinds[row][column]));
                }
            }
        }

        return order;
    }
}
