using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PolyGen.LinearAlgebra;

/// <summary>Loops over short vectors.</summary>
internal static class Doubles
{
    /// <summary>The distance from 1 to the next double.</summary>
    public const double Epsilon = 1.0 / (1L << 52);

    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    public static bool AreFinite(ReadOnlySpan<double> values)
    {
        var zero = 0.0;
        foreach (var value in values)
        {
            zero += value - value;
        }

        return zero == 0;
    }

    public static double Clamp(double value, double lower, double upper) => value < lower ? lower : value > upper ? upper : value;

    /// <summary>The largest magnitude; NaN if there is one.</summary>
    public static double MaxAbs(ReadOnlySpan<double> values)
    {
        // Magnitudes order as their bits do, and integers can be compared without a branch.
        var bits = MemoryMarshal.Cast<double, long>(values);
        var (largest, done) = (0L, Vectorised(values.Length));
        if (done > 0)
        {
            var lanes = Vector<long>.Zero;
            foreach (var block in MemoryMarshal.Cast<long, Vector<long>>(bits))
            {
                lanes = Vector.Max(lanes, block & new Vector<long>(long.MaxValue));
            }

            for (var lane = 0; lane < Vector<long>.Count; lane++)
            {
                largest = Max(largest, lanes[lane]);
            }
        }

        foreach (var value in bits.Slice(done))
        {
            largest = Max(largest, value & long.MaxValue);
        }

        return BitConverter.Int64BitsToDouble(largest);

        static long Max(long a, long b) => a - ((a - b) & ((a - b) >> 63));
    }

    public static double SumAbs(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += Math.Abs(value);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        b = b.Slice(0, a.Length);
        if (a.Length >= 16 && Vector.IsHardwareAccelerated)
        {
            return LongDot(a, b);
        }

        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>The Euclidean length, safe from overflow and underflow.</summary>
    public static double Norm(ReadOnlySpan<double> values)
    {
        var square = Dot(values, values);
        if (square is > 1e-280 and < 1e280 || MaxAbs(values) is var scale && scale == 0)
        {
            return Math.Sqrt(square);
        }

        square = 0;
        foreach (var value in values)
        {
            square += value / scale * (value / scale);
        }

        return scale * Math.Sqrt(square);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(Span<double> values, double factor)
    {
        var done = Vectorised(values.Length);
        foreach (ref var block in MemoryMarshal.Cast<double, Vector<double>>(values.Slice(0, done)))
        {
            block *= factor;
        }

        foreach (ref var value in values.Slice(done))
        {
            value *= factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref var from = ref MemoryMarshal.GetReference(source.Slice(0, target.Length));
        ref var to = ref MemoryMarshal.GetReference(target);
        nint i = 0;
        for (; Vector.IsHardwareAccelerated && i <= target.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Block(ref to, i) += Block(ref from, i) * factor;
        }

        for (; i < target.Length; i++)
        {
            Unsafe.Add(ref to, i) += Unsafe.Add(ref from, i) * factor;
        }
    }

    public static void Divide(Span<double> values, double divisor)
    {
        var done = Vectorised(values.Length);
        foreach (ref var block in MemoryMarshal.Cast<double, Vector<double>>(values.Slice(0, done)))
        {
            block /= new Vector<double>(divisor);
        }

        foreach (ref var value in values.Slice(done))
        {
            value /= divisor;
        }
    }

    public static void Swap(Span<double> a, Span<double> b)
    {
        var done = Vectorised(a.Length);
        Exchange(MemoryMarshal.Cast<double, Vector<double>>(a.Slice(0, done)), MemoryMarshal.Cast<double, Vector<double>>(b));
        Exchange(a.Slice(done), b.Slice(done));

        static void Exchange<T>(Span<T> first, Span<T> second)
        {
            for (var i = 0; i < first.Length; i++)
            {
                (first[i], second[i]) = (second[i], first[i]);
            }
        }
    }

    /// <summary>Takes out of a vector its parts along orthonormal rows, and returns the length that is left.</summary>
    public static double Orthogonalize(Span<double> vector, ReadOnlySpan<double> rows)
    {
        for (var start = 0; start < rows.Length; start += vector.Length)
        {
            var row = rows.Slice(start, vector.Length);
            AddMultiple(vector, -Dot(vector, row), row);
        }

        return Norm(vector);
    }

    /// <summary>A fixed number in [-1, 1) with no relation to its neighbours, for choices that must be generic and repeatable.</summary>
    public static double Scatter(int index)
    {
        var bits = unchecked((uint)(index + 1) * 0x9E3779B9);
        bits = unchecked((bits ^ (bits >> 15)) * 0x85EBCA6B);
        return unchecked((int)(bits ^ (bits >> 13))) / 2147483648.0;
    }

    /// <summary>A whole power, the same on every platform.</summary>
    public static double Power(double value, int exponent)
    {
        var product = 1.0;
        for (var i = 0; i < exponent; i++)
        {
            product *= value;
        }

        return product;
    }

    public static double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Span<double> difference = stackalloc double[a.Length];
        a.CopyTo(difference);
        AddMultiple(difference, -1, b);
        return Norm(difference);
    }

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

    private static double LongDot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (lanes, done) = (Vector<double>.Zero, Vectorised(a.Length));
        for (var i = 0; i < done; i += Vector<double>.Count)
        {
            lanes += Block(ref MemoryMarshal.GetReference(a), i) * Block(ref MemoryMarshal.GetReference(b), i);
        }

        return Vector.Dot(lanes, Vector<double>.One) + Dot(a.Slice(done), b.Slice(done));
    }

    /// <summary>How many of so many values fill whole vectors.</summary>
    private static int Vectorised(int length) => Vector.IsHardwareAccelerated ? length & -Vector<double>.Count : 0;

    private static ref Vector<double> Block(ref double start, nint index) => ref Unsafe.As<double, Vector<double>>(ref Unsafe.Add(ref start, index));
}
