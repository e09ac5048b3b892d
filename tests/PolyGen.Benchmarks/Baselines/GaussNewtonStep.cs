using System.Runtime.CompilerServices;
using static System.Double;

namespace PolyGen.Benchmarks.Baselines;

/// <summary>A coordinate and its two derivatives.</summary>
internal readonly record struct Jet(double Value, double DU, double DV);

internal static class GaussNewtonStep
{
    /// <summary>Tells whether the residual is under 1e-9, and otherwise takes a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsConverged(Jet x, Jet y, Jet z, double px, double py, double pz, ref double u, ref double v)
    {
        var (rx, ry, rz) = (x.Value - px, y.Value - py, z.Value - pz);
        if (Dot(rx, ry, rz, rx, ry, rz) < 1e-18)
        {
            return true;
        }

        var (e, f, g) = (Dot(x.DU, y.DU, z.DU, x.DU, y.DU, z.DU), Dot(x.DU, y.DU, z.DU, x.DV, y.DV, z.DV), Dot(x.DV, y.DV, z.DV, x.DV, y.DV, z.DV));
        var (a, b) = (Dot(x.DU, y.DU, z.DU, rx, ry, rz), Dot(x.DV, y.DV, z.DV, rx, ry, rz));
        var inverse = 1 / MultiplyAddEstimate(e, g, -f * f);
        u = MultiplyAddEstimate(MultiplyAddEstimate(f, b, -g * a), inverse, u);
        v = MultiplyAddEstimate(MultiplyAddEstimate(f, a, -e * b), inverse, v);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(double ax, double ay, double az, double bx, double by, double bz) => MultiplyAddEstimate(ax, bx, MultiplyAddEstimate(ay, by, az * bz));
}
