namespace PolyGen.LinearAlgebra;

/// <summary>The null space of a dense matrix whose rows have a size near 1 or are zero, by Gaussian elimination.</summary>
internal static class NullSpace
{
    // A row with an entry this large is taken as it comes. Searching all rows is what reveals the rank, and matters only below it.
    private const double GoodPivot = 0.25;

    /// <summary>
    /// Writes orthonormal null vectors in general position, as many as there are or as fit, and returns how many.
    /// Elimination ends at <paramref name="maxRank"/> or when no entry exceeds <paramref name="threshold"/>;
    /// <paramref name="defect"/> is the largest entry then left. The row-major matrix is overwritten.
    /// </summary>
    public static int Find(Span<double> matrix, int columns, int maxRank, double threshold, Span<double> vectors, out double defect)
    {
        Span<int> order = stackalloc int[columns];
        var rank = Eliminate(matrix, order, maxRank, threshold);
        defect = Doubles.MaxAbs(matrix.Slice(rank * columns));
        var count = Math.Min(columns - rank, vectors.Length / columns);
        var spread = 1 / Math.Sqrt(columns - rank);
        for (var k = 0; k < count; k++)
        {
            // A diagonal keeps the vectors independent; the scatter around it keeps them out of special subspaces.
            var vector = vectors.Slice(k * columns, columns);
            for (var free = rank; free < columns; free++)
            {
                vector[order[free]] = (spread * Doubles.Scatter((k * columns) + free)) + (free == rank + k ? 2 : 0);
            }

            for (var i = rank - 1; i >= 0; i--)
            {
                var row = matrix.Slice(i * columns, columns);
                var sum = 0.0;
                for (var j = order.Length - 1; j > i; j--)
                {
                    sum -= row[order[j]] * vector[order[j]];
                }

                vector[order[i]] = sum;
            }

            Doubles.Scale(vector, 1 / Doubles.Orthogonalize(vector, vectors.Slice(0, k * columns)));
        }

        return count;
    }

    /// <summary>Returns the rank. <paramref name="order"/> gets the column of each pivot, and then the free columns.</summary>
    private static int Eliminate(Span<double> matrix, Span<int> order, int maxRank, double threshold)
    {
        var columns = order.Length;
        for (var j = 0; j < columns; j++)
        {
            order[j] = j;
        }

        var rank = 0;
        for (; rank < maxRank && rank * columns < matrix.Length; rank++)
        {
            var rest = matrix.Slice(rank * columns);
            var pivotRow = rest.Slice(0, columns);
            var largest = Doubles.MaxAbs(pivotRow);
            if (largest < GoodPivot)
            {
                largest = Doubles.MaxAbs(rest);
                if (!(largest > threshold))
                {
                    break;
                }

                var start = 0;
                while (Doubles.MaxAbs(rest.Slice(start, columns)) != largest)
                {
                    start += columns;
                }

                Doubles.Swap(pivotRow, rest.Slice(start));
            }

            var position = rank;
            while (position < columns - 1 && Math.Abs(pivotRow[order[position]]) != largest)
            {
                position++;
            }

            var column = order[position];
            (order[position], order[rank]) = (order[rank], column);

            // A pivot of exactly 1 leaves exact zeros below it.
            Doubles.Divide(pivotRow, pivotRow[column]);
            for (var start = columns; start < rest.Length; start += columns)
            {
                Doubles.AddMultiple(rest.Slice(start, columns), -rest[start + column], pivotRow);
            }
        }

        return rank;
    }
}
