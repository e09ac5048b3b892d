namespace PolyGen.Benchmarks.Baselines;

/// <summary>A 5×5 grid of samples on the unit square.</summary>
internal sealed class Seeds(Func<double, double, (double X, double Y, double Z)> surface)
{
    private readonly (double X, double Y, double Z)[] points = [.. Enumerable.Range(0, 25).Select(i => surface(i / 5 / 4.0, i % 5 / 4.0))];

    public (double U, double V) Nearest(double x, double y, double z)
    {
        // The index rides in the low bits of the distance, so the search has no branch to mispredict.
        var best = long.MaxValue;
        for (var i = 0; i < points.Length; i++)
        {
            var (dx, dy, dz) = (points[i].X - x, points[i].Y - y, points[i].Z - z);
            var excess = ((BitConverter.DoubleToInt64Bits(GaussNewtonStep.Dot(dx, dy, dz, dx, dy, dz)) & ~31L) | (uint)i) - best;
            best += excess & (excess >> 63);
        }

        var index = (int)(best & 31);
        return (index / 5 * 0.25, index % 5 * 0.25);
    }
}
