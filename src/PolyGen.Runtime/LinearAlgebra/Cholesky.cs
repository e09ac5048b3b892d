namespace PolyGen.LinearAlgebra;

/// <summary>Solves small symmetric positive definite systems.</summary>
internal static class Cholesky
{
    /// <summary>Reads and overwrites the lower triangle, and turns the right-hand side into the solution. False if the matrix is not positive definite.</summary>
    public static bool Solve(Span<double> matrix, Span<double> values)
    {
        var n = values.Length;
        for (var i = 0; i < n; i++)
        {
            // The diagonal keeps reciprocals.
            var row = matrix.Slice(i * n, i + 1);
            for (var j = 0; j < i; j++)
            {
                row[j] = (row[j] - Doubles.Dot(row.Slice(0, j), matrix.Slice(j * n))) * matrix[(j * n) + j];
            }

            var square = row[i] - Doubles.Dot(row.Slice(0, i), row);
            if (!(square > 0))
            {
                return false;
            }

            row[i] = 1 / Math.Sqrt(square);
            values[i] = (values[i] - Doubles.Dot(row.Slice(0, i), values)) * row[i];
        }

        for (var i = n - 1; i >= 0; i--)
        {
            Doubles.AddMultiple(values.Slice(0, i), -(values[i] *= matrix[(i * n) + i]), matrix.Slice(i * n));
        }

        return true;
    }
}
