namespace PolyGen.LinearAlgebra;

/// <summary>The null space of a dense matrix, by Gaussian elimination with complete pivoting.</summary>
internal static class NullSpace
{
    /// <summary>
    /// Writes orthonormal null vectors in general position, as many as there are or as fit, and returns how many.
    /// Elimination ends at <paramref name="maxRank"/> or when no entry exceeds <paramref name="threshold"/>;
    /// <paramref name="defect"/> is the largest entry then left. The row-major matrix is overwritten.
    /// </summary>
    public static int Find(Span<double> matrix, int columns, int maxRank, double threshold, Span<double> vectors, out double defect)
    {
        Span<int> pivotColumns = stackalloc int[columns];
        var rank = Eliminate(matrix, pivotColumns, maxRank, threshold, out defect);
        var nullity = columns - rank;
        var count = Math.Min(nullity, vectors.Length / columns);
        var spread = 1 / Math.Sqrt(nullity);
        for (var k = 0; k < count; k++)
        {
            // A diagonal keeps the vectors independent; the scatter around it keeps them out of special subspaces.
            var vector = vectors.Slice(k * columns, columns);
            vector.Fill(1);
            foreach (var column in pivotColumns.Slice(0, rank))
            {
                vector[column] = 0;
            }

            for (int column = 0, free = 0; column < columns; column++)
            {
                vector[column] = vector[column] == 0 ? 0 : (spread * Doubles.Scatter((k * columns) + column)) + (free++ == k ? 2 : 0);
            }

            for (var row = rank - 1; row >= 0; row--)
            {
                vector[pivotColumns[row]] = -Doubles.Dot(vector, matrix.Slice(row * columns)) / matrix[(row * columns) + pivotColumns[row]];
            }

            Doubles.Scale(vector, 1 / Doubles.Orthogonalize(vector, vectors.Slice(0, k * columns)));
        }

        return count;
    }

    private static int Eliminate(Span<double> matrix, Span<int> pivotColumns, int maxRank, double threshold, out double largest)
    {
        var columns = pivotColumns.Length;
        for (var rank = 0; ; rank++)
        {
            var rest = matrix.Slice(rank * columns);
            largest = Doubles.MaxAbs(rest);
            if (rank == maxRank || !(largest > threshold))
            {
                return rank;
            }

            var position = 0;
            while (Math.Abs(rest[position]) != largest)
            {
                position++;
            }

            var column = pivotColumns[rank] = position % columns;
            var pivotRow = rest.Slice(0, columns);
            var other = rest.Slice(position - column, columns);
            for (var j = 0; j < pivotRow.Length; j++)
            {
                (pivotRow[j], other[j]) = (other[j], pivotRow[j]);
            }

            var inverse = -1 / pivotRow[column];
            for (var start = columns; start < rest.Length; start += columns)
            {
                var row = rest.Slice(start, columns);
                if (row[column] != 0)
                {
                    Doubles.AddMultiple(row, row[column] * inverse, pivotRow);
                    row[column] = 0;
                }
            }
        }
    }
}
