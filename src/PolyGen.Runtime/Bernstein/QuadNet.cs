using System.Runtime.CompilerServices;
using PolyGen.LinearAlgebra;

namespace PolyGen.Bernstein;

/// <summary>De Casteljau's algorithm on a net in two parameters whose points are four values each, with u running fastest.</summary>
internal static class QuadNet
{
    /// <summary>Halves a net along the axis on which neighbours are <paramref name="stride"/> points apart. The net itself becomes the second half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Halve(Span<Quad> net, int stride, int degree, Span<Quad> first)
    {
        for (var block = 0; block < net.Length; block += stride * (degree + 1))
        {
            for (var start = block; start < block + stride; start++)
            {
                first[start] = net[start];
                for (int level = 1, end = start + (stride * degree); level <= degree; level++, end -= stride)
                {
                    for (var i = start; i < end; i += stride)
                    {
                        net[i] = (net[i] + net[i + stride]) * 0.5;
                    }

                    first[start + (level * stride)] = net[start];
                }
            }
        }
    }

    /// <summary>The value and its two derivatives. Both degrees are at least 1, and <paramref name="work"/> is as long as the net.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Evaluate(ReadOnlySpan<Quad> net, int degreeU, int degreeV, double u, double v, Span<Quad> work, out Quad slopeU, out Quad slopeV)
    {
        // Down to two rows, and then to two points of each.
        var row = degreeU + 1;
        var source = net;
        for (var rows = degreeV; rows > 1; rows--, source = work)
        {
            for (var i = 0; i < rows * row; i++)
            {
                work[i] = source[i] + ((source[i + row] - source[i]) * v);
            }
        }

        for (var count = degreeU; count > 1; count--, source = work)
        {
            for (var i = 0; i < count; i++)
            {
                work[i] = source[i] + ((source[i + 1] - source[i]) * u);
                work[row + i] = source[row + i] + ((source[row + i + 1] - source[row + i]) * u);
            }
        }

        Quad lowStep = source[1] - source[0], highStep = source[row + 1] - source[row], low = source[0] + (lowStep * u), rise = source[row] + (highStep * u) - low;
        slopeU = (lowStep + ((highStep - lowStep) * v)) * degreeU;
        slopeV = rise * degreeV;
        return low + (rise * v);
    }
}
