using System.Runtime.CompilerServices;

namespace PolyGen.Benchmarks.Baselines;

/// <summary>The Newton baseline for a polynomial bicubic patch, by Horner's rule in the power basis.</summary>
internal sealed class BicubicNewton
{
    private readonly Coordinate x, y, z;
    private readonly Seeds seeds;

    public BicubicNewton(double[] points)
    {
        (x, y, z) = (Coordinate.Of(points, 0), Coordinate.Of(points, 1), Coordinate.Of(points, 2));
        seeds = new Seeds((u, v) => (x.At(u, v).Value, y.At(u, v).Value, z.At(u, v).Value));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

        foundU = foundV = double.NaN;
        return false;
    }

    /// <summary>A cubic in v for each power of u.</summary>
    private readonly struct Coordinate(PowerCubic one, PowerCubic linear, PowerCubic square, PowerCubic cube)
    {
        private readonly PowerCubic one = one, linear = linear, square = square, cube = cube;

        public static Coordinate Of(double[] p, int axis)
        {
            var columns = Enumerable.Range(0, 4).Select(j => PowerCubic.FromBezier(p[(3 * j) + axis], p[(3 * j) + 12 + axis], p[(3 * j) + 24 + axis], p[(3 * j) + 36 + axis])).ToArray();
            return new(Row(c => c.C0), Row(c => c.C1), Row(c => c.C2), Row(c => c.C3));

            PowerCubic Row(Func<PowerCubic, double> term) => PowerCubic.FromBezier(term(columns[0]), term(columns[1]), term(columns[2]), term(columns[3]));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Jet At(double u, double v)
        {
            var (a, b, c, d) = (one.At(v), linear.At(v), square.At(v), cube.At(v));
            var (value, slope) = new PowerCubic(a.Value, b.Value, c.Value, d.Value).At(u);
            return new Jet(value, slope, new PowerCubic(a.Slope, b.Slope, c.Slope, d.Slope).At(u).Value);
        }
    }
}
