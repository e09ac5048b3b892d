namespace PolyGen.Runtime.Tests;

public class QueryTests
{
    private static readonly double[][] SphereTable = [[0, 2, 0, 0, 0, 0], [0, 0, 2, 0, 0, 0], [-1, 0, 0, 1, 0, 1], [1, 0, 0, 1, 0, 1]];

    [Fact]
    public void No_query_allocates_on_any_path()
    {
        Query(MakeSphere(), MakePlanar(), new double[200]);

        // New members, so that work put off until a first query is counted too.
        var (sphere, planar, buffer) = (MakeSphere(), MakePlanar(), new double[200]);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var found = Query(sphere, planar, buffer);
        Assert.Equal((0, 9), (GC.GetAllocatedBytesForCurrentThread() - before, found));

        static int Query(Quadratic sphere, Quadratic planar, Span<double> buffer)
        {
            Span<double> u = buffer[..19], v = buffer[20..39], x = buffer[40..59], y = buffer[60..79], z = buffer[80..99];
            sphere.Evaluate(u, v, x, y, z);
            (x[3], z[4], x[5]) = (7, 1, double.NaN);
            sphere.Invert(x, y, z, u, v);
            sphere.Implicit(x, y, z, u);
            sphere.Gradient(1, 2, 3);
            sphere.FillMatrix(1, 2, 3, buffer[100..]);
            Enneper.Implicit(x, y, z, u);
            return planar.InvertAll(4, 9, 0, u, v) + Enneper.InvertAll(0, 0, 9, u, v) + Count(sphere.TryInvert(0, 0, 1, out _, out _)) + Count(planar.TryInvert(4, 9, 0, out _, out _))
                + Count(Enneper.TryInvert(0, 0, 9, out _, out _)) + Count(Enneper.TryInvert(1, 2, 3, out _, out _)) + Count(planar.TryInvert(-1, 1, 0, out _, out _));
        }

        static int Count(bool isFound) => isFound ? 1 : 0;
    }

    [Fact]
    public void No_geometric_query_allocates()
    {
        var (patch, tube, circle) = (new Bicubic(ModelData.Model("vase")[0].Points), ControlNets.Nurbs.Tube(points => points), ControlNets.Nurbs.Circle());
        var (tangent, hits, crossings) = (new Segment([-1, 1, 2, 1]), new RayHit[8], new CurveHit[8]);
        var expected = Query();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var actual = Query();
        Assert.Equal((0, expected), (GC.GetAllocatedBytesForCurrentThread() - before, actual));

        double Query() => patch.IntersectRay(0, 0, -1, 0, 0, 1, hits) + tube.IntersectRay(-9, 0.1, 0.2, 1, 0, 0, hits) + ImplicitTorus.IntersectRay(-9, 0, 0, 1, 0, 0, hits)
            + Enneper.IntersectRay(1, 2, -9, 0, 0, 1, hits) + patch.Closest(1, 2, 3, out _, out _) + tube.Closest(1, 2, 3, out _, out _) + circle.Intersect(tangent, crossings)
            + circle.Intersect(circle, crossings) + patch.Normal(0, 0.5).Z + tube.PrincipalCurvatures(4, 1).Max + ImplicitTorus.GaussianCurvature(4, 0, 0)
            + patch.Tessellate(0.01, [], []).IndexCount + ImplicitTorus.Tessellate(-5, 5, -5, 5, -2, 2, 0.2, [], []).IndexCount
            + (patch.TryInvert(0, 0, 0, out _, out _) && circle.TryInvert(1, 0, out _) ? 1 : 0);
    }

    [Fact]
    public void Wrong_spans_and_tolerances_are_refused_before_anything_is_written()
    {
        var (input, output, other) = (new double[8], Enumerable.Repeat(5.0, 9).ToArray(), new double[8]);
        Assert.Contains("'y' has 7 values but 'x' has 8", Assert.Throws<ArgumentException>("y", () => Enneper.Invert(input, input.AsSpan(1), input, output.AsSpan(1), other)).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>("z", () => Enneper.Evaluate(input, input, output.AsSpan(1), other, new double[3]));
        Assert.Throws<ArgumentException>("v", () => Enneper.Invert(input, input, input, output.AsSpan(1), output.AsSpan(1)));
        Assert.Throws<ArgumentException>("u", () => Enneper.Invert(output.AsSpan(0, 8), input, input, output.AsSpan(1), other));
        Assert.Throws<ArgumentException>("v", () => Enneper.InvertAll(0, 0, 0, output, other));
        Assert.Throws<ArgumentException>("matrix", () => Enneper.FillMatrix(0, 0, 0, output));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Enneper.Invert(input, input, input, output.AsSpan(1), other, -1));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Enneper.TryInvert(0, 0, 0, out _, out _, -1));
        Assert.All(output, value => Assert.Equal(5, value));
    }

    [Fact]
    public void Outputs_may_be_the_inputs_themselves()
    {
        var random = new Random(1);
        var (u, v, z) = (random.Vector(37), random.Vector(37), new double[37]);
        double[] x = [.. u], y = [.. v];
        Enneper.Evaluate(x, y, x, y, z);
        Assert.Equal(37, Enneper.Invert(x, y, z, x, y));
        Assert.InRange(Sampling.Distance([.. u, .. v], [.. x, .. y]), 0, 1e-12);
    }

    [Fact]
    public void A_million_points_off_the_shape_are_all_refused()
    {
        const int Count = 1_000_000;
        var (random, sphere) = (new Random(2), MakeSphere());
        var (u, v, x, y, z) = (random.Vector(Count, -3, 3), random.Vector(Count, -3, 3), new double[Count], new double[Count], new double[Count]);
        sphere.Evaluate(u, v, x, y, z);
        for (var i = 0; i < Count; i++)
        {
            var radius = 1 + (Math.Pow(10, random.Between(-7, 0)) * (i % 2 == 0 ? 1 : -0.9));
            (x[i], y[i], z[i]) = (radius * x[i], radius * y[i], radius * z[i]);
        }

        Assert.Equal(0, sphere.Invert(x, y, z, u, v));
        Assert.True(Array.TrueForAll(u, double.IsNaN) && Array.TrueForAll(v, double.IsNaN));
    }

    [Fact]
    public void Threads_that_share_a_new_member_get_the_same_answers()
    {
        var expected = MakeSphere().Implicit(1, 2, 3);
        for (var trial = 0; trial < 50; trial++)
        {
            var sphere = MakeSphere();
            Parallel.For(0, 8, _ => Assert.True(sphere.Implicit(1, 2, 3) == expected && sphere.TryInvert(0, 0, 1, out var _, out var _)));
        }
    }

    private static Quadratic MakeSphere() => new(SphereTable[0], SphereTable[1], SphereTable[2], SphereTable[3]);

    private static Quadratic MakePlanar() => new([0, 0, 0, 1, 0, 0], [0, 0, 0, 0, 0, 1], new double[6]);
}
