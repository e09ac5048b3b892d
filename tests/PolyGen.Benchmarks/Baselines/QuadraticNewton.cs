using System.Runtime.CompilerServices;
using static System.Double;

namespace PolyGen.Benchmarks.Baselines;

/// <summary>
/// What a careful user writes for a polynomial quadratic surface: the nearest of 5×5 samples, then Gauss-Newton with
/// analytic derivatives until the residual is under 1e-9. Scalar, specialised to the degree, fused and free of allocation.
/// </summary>
internal sealed class QuadraticNewton
{
    private readonly Quadratic x, y, z;
    private readonly Seeds seeds;

    public QuadraticNewton(double[] x, double[] y, double[] z, bool isTriangle = false)
    {
        (this.x, this.y, this.z) = (new(x[0], x[1], x[2], x[3], x[4], x[5]), new(y[0], y[1], y[2], y[3], y[4], y[5]), new(z[0], z[1], z[2], z[3], z[4], z[5]));
        seeds = new Seeds((u, v) => (this.x.At(u, v).Value, this.y.At(u, v).Value, this.z.At(u, v).Value), isTriangle);
    }

    public bool TryInvert(double px, double py, double pz, out double foundU, out double foundV)
    {
        var (u, v) = seeds.Nearest(px, py, pz);
        for (var iteration = 0; iteration < 20; iteration++)
        {
            if (GaussNewtonStep.IsConverged(x.At(u, v), y.At(u, v), z.At(u, v), px, py, pz, ref u, ref v))
            {
                (foundU, foundV) = (u, v);
                return true;
            }
        }

        foundU = foundV = NaN;
        return false;
    }

    private readonly record struct Quadratic(double One, double U, double V, double UU, double UV, double VV)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Jet At(double u, double v)
        {
            var (alongU, alongV) = (MultiplyAddEstimate(UU, u, MultiplyAddEstimate(UV, v, U)), MultiplyAddEstimate(VV, v, V));
            return new Jet(
                MultiplyAddEstimate(alongU, u, MultiplyAddEstimate(alongV, v, One)),
                MultiplyAddEstimate(UU, u, alongU),
                MultiplyAddEstimate(UV, u, MultiplyAddEstimate(VV, v, alongV)));
        }
    }
}
