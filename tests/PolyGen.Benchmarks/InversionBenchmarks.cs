using BenchmarkDotNet.Attributes;
using PolyGen.Benchmarks.Baselines;

namespace PolyGen.Benchmarks;

[Parametric("u, v", "x = v + 2u v - 3u^2 - v^2", "y = 3 + v + 2u + 2u v + 3u^2", "z = 1 + 2v + 2u - 2u v - 2u^2")]
internal static partial class Example62;

[ParametricFamily("u, v", Degree = 2)]
internal sealed partial class Quadratic;

/// <summary>Example 6.2 of Busé and D'Andrea (2004) at 16,384 random points of the unit square. Times are for one point.</summary>
public class InversionBenchmarks
{
    private const int Count = 16_384;

    internal static readonly double[][] Table = [[0, 0, 1, -3, 2, -1], [3, 2, 1, 3, 2, 0], [1, 2, 2, -2, -2, 0]];

    private readonly QuadraticNewton newton = new(Table[0], Table[1], Table[2]);
    private readonly Quadratic member = new(Table[0], Table[1], Table[2]);
    private readonly double[] x = new double[Count], y = new double[Count], z = new double[Count], u = new double[Count], v = new double[Count];
    private readonly double[] zOff;

    public InversionBenchmarks()
    {
        var random = new Random(62);
        Example62.Evaluate(random.Vector(Count, 0, 1), random.Vector(Count, 0, 1), x, y, z);
        zOff = Array.ConvertAll(z, value => value + (Math.Pow(10, random.Between(-3, 0)) * (random.Next(2) == 0 ? 1 : -1)));
        int[] found = [NewtonBaseline(), FixedTryInvert(), FixedSpans(), MemberTryInvert(), MemberSpans()];
        if (found.Any(count => count != Count) || FixedSpansOffShape() + MemberSpansOffShape() > 0)
        {
            throw new InvalidOperationException("A method under test gave wrong answers: " + string.Join(", ", found));
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public int NewtonBaseline()
    {
        var found = 0;
        for (var i = 0; i < Count; i++)
        {
            found += newton.TryInvert(x[i], y[i], z[i], out u[i], out v[i]) ? 1 : 0;
        }

        return found;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int FixedTryInvert() => EachFixed(z);

    [Benchmark(OperationsPerInvoke = Count)]
    public int FixedTryInvertOffShape() => EachFixed(zOff);

    [Benchmark(OperationsPerInvoke = Count)]
    public int FixedSpans() => Example62.Invert(x, y, z, u, v);

    [Benchmark(OperationsPerInvoke = Count)]
    public int FixedSpansOffShape() => Example62.Invert(x, y, zOff, u, v);

    [Benchmark(OperationsPerInvoke = Count)]
    public int MemberTryInvert() => EachMember(z);

    [Benchmark(OperationsPerInvoke = Count)]
    public int MemberTryInvertOffShape() => EachMember(zOff);

    [Benchmark(OperationsPerInvoke = Count)]
    public int MemberSpans() => member.Invert(x, y, z, u, v);

    [Benchmark(OperationsPerInvoke = Count)]
    public int MemberSpansOffShape() => member.Invert(x, y, zOff, u, v);

    [Benchmark]
    public object MakeMember() => new Quadratic(Table[0], Table[1], Table[2]);

    [Benchmark(OperationsPerInvoke = Count)]
    public int InvertAll()
    {
        var found = 0;
        for (var i = 0; i < Count; i++)
        {
            found += Example62.InvertAll(x[i], y[i], z[i], u, v);
        }

        return found;
    }

    private int EachFixed(double[] heights)
    {
        var found = 0;
        for (var i = 0; i < Count; i++)
        {
            found += Example62.TryInvert(x[i], y[i], heights[i], out u[i], out v[i]) ? 1 : 0;
        }

        return found;
    }

    private int EachMember(double[] heights)
    {
        var found = 0;
        for (var i = 0; i < Count; i++)
        {
            found += member.TryInvert(x[i], y[i], heights[i], out u[i], out v[i]) ? 1 : 0;
        }

        return found;
    }
}
