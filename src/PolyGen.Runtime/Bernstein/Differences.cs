using PolyGen.LinearAlgebra;

namespace PolyGen.Bernstein;

/// <summary>Differences of Bernstein coefficients, which enclose derivatives as the coefficients enclose values.</summary>
internal static class Differences
{
    /// <summary>Writes the differences along an axis, as a net of one degree less there, and returns them. They may overwrite the coefficients.</summary>
    public static Span<double> Along(ReadOnlySpan<double> coefficients, int stride, int degree, Span<double> storage)
    {
        var (length, count) = (stride * degree, 0);
        for (var start = 0; start < coefficients.Length; start += length + stride, count += length)
        {
            Rows.Subtract(coefficients.Slice(start + stride, length), coefficients.Slice(start), storage.Slice(count));
        }

        return storage.Slice(0, count);
    }

    /// <summary>Writes the coefficients at one index along an axis, and returns them.</summary>
    public static Span<double> Face(ReadOnlySpan<double> coefficients, int stride, int degree, int index, Span<double> storage)
    {
        var count = 0;
        for (var start = index * stride; start < coefficients.Length; start += stride * (degree + 1))
        {
            for (var i = start; i < start + stride; i++)
            {
                storage[count++] = coefficients[i];
            }
        }

        return storage.Slice(0, count);
    }

    /// <summary>Whether every Hessian that the second differences allow is positive definite, by diagonal dominance after scaling.</summary>
    public static bool IsConvex(ReadOnlySpan<double> coefficients, ReadOnlySpan<int> degrees, Span<double> first, Span<double> second)
    {
        var n = degrees.Length;
        Span<double> diagonal = stackalloc double[n], burden = stackalloc double[n];
        burden.Clear();
        for (int a = 0, stride = 1; a < n; stride *= degrees[a++] + 1)
        {
            if (degrees[a] == 0)
            {
                continue;
            }

            var slopes = Along(coefficients, stride, degrees[a], first);
            diagonal[a] = degrees[a] < 2 ? 0 : degrees[a] * (degrees[a] - 1) * Rows.Range(Along(slopes, stride, degrees[a] - 1, second)).Least;
            for (int b = 0, inner = 1; b < a && diagonal[a] > 0; inner *= degrees[b++] + 1)
            {
                var share = degrees[b] == 0 ? 0 : degrees[a] * degrees[b] * Doubles.MaxAbs(Along(slopes, inner, degrees[b], second)) / Math.Sqrt(diagonal[a] * diagonal[b]);
                (burden[a], burden[b]) = (burden[a] + share, burden[b] + share);
            }

            if (!(diagonal[a] > 0))
            {
                return false;
            }
        }

        return Doubles.MaxAbs(burden) < 1;
    }
}
