namespace PolyGen.LinearAlgebra;

/// <summary>A QR factorisation by modified Gram-Schmidt with column pivoting, whose R is as accurate as Householder's.</summary>
internal static class PivotedQR
{
    /// <summary>
    /// Factors the first <c>order.Length</c> columns of a column-major matrix in place, and projects any further columns, the
    /// right-hand sides. Column k becomes Q's; <paramref name="order"/>[k] is the column it came from. R is row-major, with
    /// an entry for every column. A column with nothing left becomes zero.
    /// </summary>
    public static void Factor(Span<double> matrix, int rows, Span<int> order, Span<double> r)
    {
        var columns = matrix.Length / rows;
        r.Slice(0, order.Length * columns).Clear();
        for (var k = 0; k < order.Length; k++)
        {
            order[k] = k;
        }

        for (var k = 0; k < order.Length; k++)
        {
            var (pivot, length) = (k, 0.0);
            for (var j = k; j < order.Length; j++)
            {
                var norm = Doubles.Norm(matrix.Slice(j * rows, rows));
                (pivot, length) = norm > length ? (j, norm) : (pivot, length);
            }

            (order[k], order[pivot]) = (order[pivot], order[k]);
            var q = matrix.Slice(k * rows, rows);
            var scale = length > 1e-300 ? 1 / length : 0;
            for (var i = 0; i < rows; i++)
            {
                (matrix[(pivot * rows) + i], q[i]) = (q[i], matrix[(pivot * rows) + i] * scale);
            }

            for (var i = 0; i < k; i++)
            {
                (r[(i * columns) + k], r[(i * columns) + pivot]) = (r[(i * columns) + pivot], r[(i * columns) + k]);
            }

            r[(k * columns) + k] = length;
            for (var j = k + 1; j < columns; j++)
            {
                var column = matrix.Slice(j * rows, rows);
                Doubles.AddMultiple(column, -(r[(k * columns) + j] = Doubles.Dot(q, column)), q);
            }
        }
    }

    /// <summary>Solves with the leading triangle of R, of the size of the right-hand side, in place.</summary>
    public static void BackSubstitute(ReadOnlySpan<double> r, int columns, Span<double> values)
    {
        for (var i = values.Length - 1; i >= 0; i--)
        {
            values[i] = (values[i] - Doubles.Dot(values.Slice(i + 1), r.Slice((i * columns) + i + 1))) / r[(i * columns) + i];
        }
    }

    /// <summary>The vector that a square R takes nearest to zero, in the original order of the columns, with 1 for the last pivot's.</summary>
    public static void NullVector(ReadOnlySpan<double> r, ReadOnlySpan<int> order, Span<double> vector)
    {
        var size = order.Length;
        Span<double> pivoted = stackalloc double[size];
        for (var i = 0; i < size; i++)
        {
            pivoted[i] = i < size - 1 ? -r[(i * size) + size - 1] : 1;
        }

        BackSubstitute(r, size, pivoted.Slice(0, size - 1));
        for (var i = 0; i < size; i++)
        {
            vector[order[i]] = pivoted[i];
        }
    }

    /// <summary>A lower bound on the least singular value of the leading triangle of R: the reciprocal of its inverse's Frobenius norm.</summary>
    public static double LeastSingularValue(ReadOnlySpan<double> r, int columns, int size)
    {
        Span<double> unit = stackalloc double[size];
        var square = 0.0;
        for (var k = 0; k < size; k++)
        {
            var column = unit.Slice(0, k + 1);
            column.Clear();
            column[k] = 1;
            BackSubstitute(r, columns, column);
            square += Doubles.Dot(column, column);
        }

        return square > 0 ? 1 / Math.Sqrt(square) : 0;
    }
}
