using PolyGen.LinearAlgebra;

namespace PolyGen.Bernstein;

/// <summary>The layout of a dense array of coefficients of some degrees, with the first axis running fastest.</summary>
internal sealed class TensorLayout
{
    public TensorLayout(int[] degrees)
    {
        Degrees = degrees;
        Strides = [.. degrees.Select((_, axis) => degrees.Take(axis).Aggregate(1, (stride, degree) => stride * (degree + 1)))];
        Count = Strides[degrees.Length - 1] * (degrees[degrees.Length - 1] + 1);
    }

    public int[] Degrees { get; }

    public int[] Strides { get; }

    public int Count { get; }

    public int Digit(int index, int axis) => index / Strides[axis] % (Degrees[axis] + 1);

    /// <summary>
    /// Turns power coefficients into those of the Bernstein basis of a box, which enclose the values there. Each axis runs from near to far.
    /// If the last channel bounds errors, it stays a bound provided that each axis leads away from zero.
    /// </summary>
    public void ToBernstein(Span<double> dense, ReadOnlySpan<double> near, ReadOnlySpan<double> far, bool hasErrorChannel)
    {
        var channels = dense.Length / Count;
        for (var axis = 0; axis < Degrees.Length; axis++)
        {
            var (degree, stride) = (Degrees[axis], Strides[axis] * channels);
            var sign = hasErrorChannel && far[axis] < 0 ? -1 : 1;
            for (var start = 0; start < dense.Length; start += stride * (degree + 1))
            {
                var block = dense.Slice(start, stride * (degree + 1));
                if (sign < 0)
                {
                    Mirror(block, stride, channels);
                }

                ConvertAxis(block, stride, sign * near[axis], sign * (far[axis] - near[axis]));
            }
        }
    }

    private static void Mirror(Span<double> block, int stride, int channels)
    {
        for (var start = stride; start < block.Length; start += 2 * stride)
        {
            var slice = block.Slice(start, stride);
            Doubles.Scale(slice, -1);
            for (var i = channels - 1; i < stride; i += channels)
            {
                slice[i] = -slice[i];
            }
        }
    }

    private static void ConvertAxis(Span<double> block, int stride, double origin, double width)
    {
        var degree = (block.Length / stride) - 1;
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
