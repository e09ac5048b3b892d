using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static PolyGen.LinearAlgebra.Lanes;

namespace PolyGen.LinearAlgebra;

/// <summary>The inner loops of subdivision, over the rows of a net of coefficients.</summary>
internal static class Rows
{
    /// <summary>Replaces each value but the last <paramref name="stride"/> by its mean with the value so far after it, and copies out the first results.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AverageWithNext(Span<double> values, int stride, Span<double> first)
    {
        ref var start = ref MemoryMarshal.GetReference(values);
        ref var copy = ref MemoryMarshal.GetReference(first.Slice(0, stride));
        nint i = 0, length = values.Length - stride;
        for (; Vector.IsHardwareAccelerated && stride >= Vector<double>.Count && i <= length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Block(ref start, i) = (Block(ref start, i) + Block(ref start, i + stride)) * 0.5;
        }

        for (; i < length; i++)
        {
            Unsafe.Add(ref start, i) = (Unsafe.Add(ref start, i) + Unsafe.Add(ref start, i + stride)) * 0.5;
        }

        for (i = 0; i < stride; i++)
        {
            Unsafe.Add(ref copy, i) = Unsafe.Add(ref start, i);
        }
    }

    /// <summary>The least and the greatest of one or more values, none of which is NaN.</summary>
    public static (double Least, double Most) Range(ReadOnlySpan<double> values)
    {
        var (least, most) = (values[0], values[0]);
        ref var start = ref MemoryMarshal.GetReference(values);
        if (Vectorised(values.Length) == 0)
        {
            foreach (var value in values)
            {
                (least, most) = (value < least ? value : least, value > most ? value : most);
            }

            return (least, most);
        }

        var lows = Block(ref start, values.Length - Vector<double>.Count);
        var highs = lows;
        for (var i = 0; i < values.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (lows, highs) = (Vector.Min(lows, Block(ref start, i)), Vector.Max(highs, Block(ref start, i)));
        }

        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            (least, most) = (Math.Min(least, lows[lane]), Math.Max(most, highs[lane]));
        }

        return (least, most);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> difference)
    {
        ref var from = ref MemoryMarshal.GetReference(a);
        ref var taken = ref MemoryMarshal.GetReference(b.Slice(0, a.Length));
        ref var to = ref MemoryMarshal.GetReference(difference.Slice(0, a.Length));
        nint i = 0;
        for (; Vector.IsHardwareAccelerated && i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Block(ref to, i) = Block(ref from, i) - Block(ref taken, i);
        }

        for (; i < a.Length; i++)
        {
            Unsafe.Add(ref to, i) = Unsafe.Add(ref from, i) - Unsafe.Add(ref taken, i);
        }
    }

    /// <summary>Writes the combination of consecutive rows, each as long as the result, with some weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Combine(ReadOnlySpan<double> weights, ReadOnlySpan<double> rows, Span<double> result)
    {
        ref var start = ref MemoryMarshal.GetReference(rows.Slice(0, weights.Length * result.Length));
        var i = 0;
        for (; Vector.IsHardwareAccelerated && i <= result.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var sum = Vector<double>.Zero;
            for (var row = 0; row < weights.Length; row++)
            {
                sum += Block(ref start, (row * result.Length) + i) * weights[row];
            }

            Block(ref MemoryMarshal.GetReference(result), i) = sum;
        }

        for (; i < result.Length; i++)
        {
            var sum = 0.0;
            for (var row = 0; row < weights.Length; row++)
            {
                sum += Unsafe.Add(ref start, (row * result.Length) + i) * weights[row];
            }

            result[i] = sum;
        }
    }
}
