namespace PolyGen.LinearAlgebra;

/// <summary>The eigenvectors of a small symmetric matrix, by Jacobi's rotations.</summary>
internal static class SymmetricEigen
{
    private const int MaxSweeps = 30;

    /// <summary>Leaves the eigenvalues on the matrix's diagonal, and writes the eigenvectors as rows.</summary>
    public static void Diagonalize(Span<double> matrix, int size, Span<double> vectors)
    {
        vectors.Clear();
        for (var i = 0; i < size; i++)
        {
            vectors[(i * size) + i] = 1;
        }

        var negligible = Doubles.Epsilon * Doubles.Epsilon * Doubles.MaxAbs(matrix);
        for (int sweep = 0, rotations = 1; sweep < MaxSweeps && rotations > 0; sweep++)
        {
            rotations = 0;
            for (var p = 0; p < size; p++)
            {
                for (var q = p + 1; q < size; q++)
                {
                    if (Math.Abs(matrix[(p * size) + q]) > negligible)
                    {
                        Annihilate(matrix, size, vectors, p, q);
                        rotations++;
                    }
                }
            }
        }
    }

    private static void Annihilate(Span<double> matrix, int size, Span<double> vectors, int p, int q)
    {
        var cotangent = (matrix[(q * size) + q] - matrix[(p * size) + p]) / (2 * matrix[(p * size) + q]);
        var tangent = (cotangent < 0 ? -1 : 1) / (Math.Abs(cotangent) + Math.Sqrt(1 + (cotangent * cotangent)));
        var cosine = 1 / Math.Sqrt(1 + (tangent * tangent));
        var sine = tangent * cosine;
        for (var k = 0; k < size; k++)
        {
            Rotate(ref matrix[(p * size) + k], ref matrix[(q * size) + k]);
            Rotate(ref vectors[(p * size) + k], ref vectors[(q * size) + k]);
        }

        for (var k = 0; k < size; k++)
        {
            Rotate(ref matrix[(k * size) + p], ref matrix[(k * size) + q]);
        }

        matrix[(p * size) + q] = matrix[(q * size) + p] = 0;

        void Rotate(ref double a, ref double b) => (a, b) = ((cosine * a) - (sine * b), (sine * a) + (cosine * b));
    }
}
