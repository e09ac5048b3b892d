using BenchmarkDotNet.Attributes;
using PolyGen.Benchmarks.Baselines;
using PolyGen.Symbolic.Cubics;
using PolyGen.Symbolic.Parsing;

namespace PolyGen.Benchmarks;

[Implicit("x, y, z", CubicBenchmarks.ClebschEquation)]
internal static partial class Clebsch;

[Implicit("x, y, z", CubicBenchmarks.IrrationalEquation)]
internal static partial class IrrationalCubic;

/// <summary>
/// Cubic surfaces with rational and with irrational skew lines, at 16,384 random points of the unit square. Points that
/// the baseline fails on are left out, so that it is not charged for them. Times are for one point.
/// </summary>
public class CubicBenchmarks
{
    internal const string ClebschEquation = "81(x^3 + y^3 + z^3) - 189(x^2 (y + z) + y^2 (x + z) + z^2 (x + y)) + 54x y z + 126(x y + x z + y z) - 9(x^2 + y^2 + z^2) - 9(x + y + z) + 1";
    internal const string IrrationalEquation = "x^3 + 20x y z + 20(x^2 + y^2 + z^2 + x + y) - 100";

    private const int Count = 16_384;

    private readonly double[] x = new double[Count], y = new double[Count], z = new double[Count], u = new double[Count], v = new double[Count];
    private RationalBiquadraticNewton newton = null!;

    [Params(true, false)]
    public bool IsClebsch { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        newton = new(new CubicHypersurface(ExpressionParser.Parse(IsClebsch ? ClebschEquation : IrrationalEquation, ["x", "y", "z"]).Numerator).Parameterize().Map);
        var (random, i) = (new Random(27), 0);
        for (var trial = 0; i < Count && trial < 4 * Count; trial++, i += newton.TryInvert(x[i], y[i], z[i], out _, out _) ? 1 : 0)
        {
            (x[i], y[i], z[i]) = IsClebsch ? Clebsch.Evaluate(random.NextDouble(), random.NextDouble()) : IrrationalCubic.Evaluate(random.NextDouble(), random.NextDouble());
        }

        if (i < Count || Spans() != Count)
        {
            throw new InvalidOperationException("The baseline fails on most points, or the inverse on one.");
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public int NewtonBaseline()
    {
        var misses = 0;
        for (var i = 0; i < Count; i++)
        {
            misses += newton.TryInvert(x[i], y[i], z[i], out u[i], out v[i]) ? 0 : 1;
        }

        return Count - misses;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int Spans() => IsClebsch ? Clebsch.Invert(x, y, z, u, v) : IrrationalCubic.Invert(x, y, z, u, v);
}
