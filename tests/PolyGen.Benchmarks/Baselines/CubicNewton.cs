using System.Runtime.CompilerServices;
using static System.Double;

namespace PolyGen.Benchmarks.Baselines;

/// <summary>A cubic in the power basis.</summary>
internal readonly record struct PowerCubic(double C0, double C1, double C2, double C3)
{
    public static PowerCubic FromBezier(double a, double b, double c, double d) => new(a, 3 * (b - a), 3 * (c - (2 * b) + a), d - a + (3 * (b - c)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Value, double Slope) At(double t)
    {
        var inner = MultiplyAddEstimate(C3, t, C2);
        var middle = MultiplyAddEstimate(inner, t, C1);
        return (MultiplyAddEstimate(middle, t, C0), MultiplyAddEstimate(MultiplyAddEstimate(C3, t, inner), t, middle));
    }
}

/// <summary>The Newton baseline for a polynomial plane cubic, from the nearest of 25 samples.</summary>
internal sealed class CubicNewton
{
    private readonly PowerCubic x, y;
    private readonly (double X, double Y)[] seeds;

    public CubicNewton(double[] p)
    {
        (x, y) = (PowerCubic.FromBezier(p[0], p[2], p[4], p[6]), PowerCubic.FromBezier(p[1], p[3], p[5], p[7]));
        seeds = [.. Enumerable.Range(0, 25).Select(i => (x.At(i / 24.0).Value, y.At(i / 24.0).Value))];
    }

    public bool TryInvert(double px, double py, out double found)
    {
        var best = long.MaxValue;
        for (var i = 0; i < seeds.Length; i++)
        {
            var (dx, dy) = (seeds[i].X - px, seeds[i].Y - py);
            best = Seeds.Keep(best, MultiplyAddEstimate(dx, dx, dy * dy), i);
        }

        var t = (best & 31) * (1.0 / 24);
        for (var iteration = 0; iteration < 20; iteration++)
        {
            var ((rx, sx), (ry, sy)) = (x.At(t), y.At(t));
            (rx, ry) = (rx - px, ry - py);
            if (MultiplyAddEstimate(rx, rx, ry * ry) < 1e-18)
            {
                found = t;
                return true;
            }

            t -= MultiplyAddEstimate(rx, sx, ry * sy) / MultiplyAddEstimate(sx, sx, sy * sy);
        }

        found = NaN;
        return false;
    }
}
