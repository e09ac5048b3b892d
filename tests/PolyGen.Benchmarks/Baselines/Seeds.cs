namespace PolyGen.Benchmarks.Baselines;

/// <summary>A 5×5 grid of samples on the unit square, or the 15 of them that are on the triangle.</summary>
internal sealed class Seeds(Func<double, double, (double X, double Y, double Z)> surface, bool isTriangle = false)
{
    private readonly (double X, double Y, double Z, long Index)[] points =
        [.. Enumerable.Range(0, 25).Where(i => !isTriangle || (i / 5) + (i % 5) < 5).Select(i => surface(i / 5 / 4.0, i % 5 / 4.0) is var (x, y, z) ? (x, y, z, (long)i) : default)];

    public (double U, double V) Nearest(double x, double y, double z)
    {
        var best = long.MaxValue;
        foreach (ref readonly var point in points.AsSpan())
        {
            var (dx, dy, dz) = (point.X - x, point.Y - y, point.Z - z);
            best = Keep(best, GaussNewtonStep.Dot(dx, dy, dz, dx, dy, dz), point.Index);
        }

        var index = (int)(best & 31);
        return (index / 5 * 0.25, index % 5 * 0.25);
    }

    /// <summary>The index rides in the low bits of the distance, so the search has no branch to mispredict.</summary>
    public static long Keep(long best, double distance, long index)
    {
        var excess = ((BitConverter.DoubleToInt64Bits(distance) & ~31L) | index) - best;
        return best + (excess & (excess >> 63));
    }
}
