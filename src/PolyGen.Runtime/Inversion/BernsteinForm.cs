using PolyGen.LinearAlgebra;

namespace PolyGen.Inversion;

/// <summary>Rewrites a residual in the tensor Bernstein basis of a box, where its coefficients enclose its values.</summary>
internal static class BernsteinForm
{
    /// <summary>
    /// Each axis runs from the end of the box that is nearer to zero. A coefficient that is exactly zero on a face
    /// through zero therefore stays so, which is what lets a box at infinity be excluded.
    /// </summary>
    public static void Convert(in Residual residual, Chart chart, ReadOnlySpan<double> near, ReadOnlySpan<double> far, Span<double> dense)
    {
        var channels = residual.Channels;
        dense.Clear();
        for (var term = 0; term < chart.DenseIndices.Length; term++)
        {
            residual.Coefficients.Slice(term * channels, channels).CopyTo(dense.Slice(chart.DenseIndices[term] * channels));
        }

        for (var axis = 0; axis < near.Length; axis++)
        {
            var (degree, stride) = (chart.Degrees[axis], chart.Strides[axis] * channels);
            for (var start = 0; start < dense.Length; start += stride * (degree + 1))
            {
                ConvertAxis(dense.Slice(start, stride * (degree + 1)), stride, channels, near[axis], far[axis]);
            }
        }
    }

    private static void ConvertAxis(Span<double> block, int stride, int channels, double near, double far)
    {
        var degree = (block.Length / stride) - 1;

        // Mirror a negative interval, so that everything after it adds with positive weights and the error channel stays a bound.
        for (var power = 1; far < 0 && power <= degree; power += 2)
        {
            var slice = block.Slice(power * stride, stride);
            Doubles.Scale(slice, -1);
            for (var i = channels - 1; i < stride; i += channels)
            {
                slice[i] = -slice[i];
            }
        }

        var (origin, width) = (Math.Abs(near), Math.Abs(far) - Math.Abs(near));
        for (var first = 0; origin != 0 && first < degree; first++)
        {
            for (var power = degree - 1; power >= first; power--)
            {
                Doubles.AddMultiple(block.Slice(power * stride, stride), origin, block.Slice((power + 1) * stride));
            }
        }

        var factor = 1.0;
        for (var power = 1; power <= degree; power++)
        {
            factor *= width * power / (degree - power + 1);
            Doubles.Scale(block.Slice(power * stride, stride), factor);
        }

        for (var first = 1; first <= degree; first++)
        {
            for (var power = degree; power >= first; power--)
            {
                Doubles.AddMultiple(block.Slice(power * stride, stride), 1, block.Slice((power - 1) * stride));
            }
        }
    }
}
