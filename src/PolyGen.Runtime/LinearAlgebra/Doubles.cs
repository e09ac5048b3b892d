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
        // Magnitudes order as their bits do, and integers compare without a branch.
        var largest = 0L;
        foreach (var value in values)
        {
            largest = Math.Max(largest, BitConverter.DoubleToInt64Bits(value) & long.MaxValue);
        }

        return BitConverter.Int64BitsToDouble(largest);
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

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        b = b.Slice(0, a.Length);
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

    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref var value in values)
        {
            value *= factor;
        }
    }

    public static void AddMultiple(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        source = source.Slice(0, target.Length);
        for (var i = 0; i < target.Length; i++)
        {
            target[i] += factor * source[i];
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
}
