using PolyGen.LinearAlgebra;

namespace PolyGen.Bernstein;

/// <summary>Subdivision and evaluation in the Bernstein basis.</summary>
internal static class DeCasteljau
{
    /// <summary>Halves a net along one axis, on which neighbours are <paramref name="stride"/> values apart.</summary>
    public static void Halve(ReadOnlySpan<double> net, int stride, int degree, Span<double> first, Span<double> second)
    {
        net.CopyTo(first);
        net.CopyTo(second);
        for (var start = 0; start < net.Length; start += stride * (degree + 1))
        {
            for (var level = 1; level <= degree; level++)
            {
                Rows.AverageWithNext(second.Slice(start, stride * (degree - level + 2)), stride, first.Slice(start + (stride * level), stride));
            }
        }
    }

    /// <summary>Writes the basis functions at a point, then their first derivatives, then their second, as far as there is room.</summary>
    public static void Basis(int degree, double t, Span<double> values)
    {
        var (size, orders) = (degree + 1, values.Length / (degree + 1));
        var basis = values.Slice(0, size);
        values.Clear();
        basis[0] = 1;
        for (var level = 1; level <= degree; level++)
        {
            // The kth derivative is the basis k degrees down, differenced k times.
            for (var order = degree - level + 1; order < orders; order++)
            {
                var row = values.Slice(order * size, level + 1);
                var source = order == degree - level + 1 ? basis : row;
                for (var k = level; k > 0; k--)
                {
                    row[k] = level * (source[k - 1] - source[k]);
                }

                row[0] = -level * source[0];
            }

            for (var k = level; k > 0; k--)
            {
                basis[k] = ((1 - t) * basis[k]) + (t * basis[k - 1]);
            }

            basis[0] *= 1 - t;
        }
    }
}
