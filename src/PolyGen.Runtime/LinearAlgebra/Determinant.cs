namespace PolyGen.LinearAlgebra;

/// <summary>A determinant and its derivatives, which stay accurate where it vanishes.</summary>
internal static class Determinant
{
    /// <summary>
    /// Each entry of the row-major matrix is a value followed by its derivatives, and so is the result. The matrix is overwritten.
    /// Complete pivoting leaves a vanishing pivot for last, and nothing is divided by the last one.
    /// </summary>
    public static void Find(Span<double> matrix, int size, Span<double> result)
    {
        var width = result.Length;
        Span<double> factor = stackalloc double[width];
        result.Clear();
        result[0] = 1;
        for (var k = 0; k < size; k++)
        {
            var sign = MoveLargestTo(k, matrix, size, width);
            var pivot = matrix.Slice(((k * size) + k) * width, width);
            for (var d = width - 1; d >= 0; d--)
            {
                result[d] = sign * ((result[d] * pivot[0]) + (d > 0 ? result[0] * pivot[d] : 0));
            }

            for (var i = k + 1; i < size && pivot[0] != 0; i++)
            {
                var row = matrix.Slice(((i * size) + k) * width, (size - k) * width);
                for (var d = 0; d < width; d++)
                {
                    factor[d] = (row[d] - (d > 0 ? factor[0] * pivot[d] : 0)) / pivot[0];
                }

                for (var j = 1; j < size - k; j++)
                {
                    var above = matrix.Slice(((k * size) + k + j) * width, width);
                    Doubles.AddMultiple(row.Slice(j * width, width), -factor[0], above);
                    Doubles.AddMultiple(row.Slice((j * width) + 1, width - 1), -above[0], factor.Slice(1));
                }
            }
        }
    }

    private static int MoveLargestTo(int k, Span<double> matrix, int size, int width)
    {
        var (row, column, largest) = (k, k, 0.0);
        for (var i = k; i < size; i++)
        {
            for (var j = k; j < size; j++)
            {
                var magnitude = Math.Abs(matrix[((i * size) + j) * width]);
                (row, column, largest) = magnitude > largest ? (i, j, magnitude) : (row, column, largest);
            }
        }

        Doubles.Swap(matrix.Slice(k * size * width, size * width), matrix.Slice(row * size * width));
        for (var i = k; i < size; i++)
        {
            Doubles.Swap(matrix.Slice(((i * size) + k) * width, width), matrix.Slice(((i * size) + column) * width));
        }

        return row == k == (column == k) ? 1 : -1;
    }
}
