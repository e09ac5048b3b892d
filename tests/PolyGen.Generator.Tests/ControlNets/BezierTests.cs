using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.ControlNets;

public class BezierTests
{
    private const string Cubic = "[BezierCurve(3)]";

    public static TheoryData<string> Placements => [.. Placement.Names];

    [Theory]
    [InlineData("[BezierCurve(1, Dimension = 3)]", 1, -1, 3)]
    [InlineData("[BezierCurve(7)]", 7, -1, 2)]
    [InlineData("[BezierCurve(7, Dimension = 3)]", 7, -1, 3)]
    [InlineData("[BezierTriangle(1)]", 1, 0, 3)]
    [InlineData("[BezierTriangle(2)]", 2, 0, 3)]
    [InlineData("[BezierTriangle(5)]", 5, 0, 3)]
    [InlineData("[BezierPatch(1, 1)]", 1, 1, 3)]
    [InlineData("[BezierPatch(2, 3, Dimension = 2)]", 2, 3, 2)]
    [InlineData("[BezierPatch(5, 5)]", 5, 5, 3)]
    public void Random_rational_nets_evaluate_as_Bernstein_sums_and_invert(string attribute, int n, int m, int dimension)
    {
        // A second degree of -1 marks a curve, and 0 a triangle.
        Func<double, double, double[]> basis = m < 0 ? (u, _) => [.. Enumerable.Range(0, n + 1).Select(i => Bernstein(n, i, u))]
            : m == 0 ? (u, v) => [.. Enumerable.Range(0, n + 1).SelectMany(j => Enumerable.Range(0, n + 1 - j).Select(i => Bernstein(n, j, v) * Bernstein(n - j, i, v == 1 ? 0 : u / (1 - v))))]
            : (u, v) => [.. Enumerable.Range(0, n + 1).SelectMany(i => Enumerable.Range(0, m + 1).Select(j => Bernstein(n, i, u) * Bernstein(m, j, v)))];
        var (random, count) = (new Random(1), basis(0, 0).Length);
        var (points, weights) = (random.Vector(count * dimension), random.Vector(count, 0.5, 2));
        var (shape, parameters) = (Shape.Member(attribute, points, weights), Parameters(m < 0 ? 1 : 2, 200, m == 0));
        Assert.All(parameters, at =>
        {
            double[] shares = [.. basis(at[0], at[^1]).Zip(weights, (b, w) => b * w)];
            Assert.InRange(Sampling.Distance(shape.Evaluate(at), Enumerable.Range(0, dimension).Select(axis => Sampling.Dot(shares, points.Chunk(dimension).Select(point => point[axis])) / shares.Sum())), 0, 1e-14);
        });
        Contract.RoundTrips(shape, parameters);
        Assert.All(parameters.Take(20), at => Assert.Contains(shape.InvertAll(shape.Evaluate(at)), found => Sampling.Distance(found, at) < 1e-6));
        Contract.Refuses(shape, dimension > shape.ParameterCount ? Contract.Displaced(shape, parameters, 1e-3) : [[3, 3]]);

        static double Bernstein(int degree, int i, double t) => i < 0 || i > degree ? 0 : degree == 0 ? 1 : ((1 - t) * Bernstein(degree - 1, i, t)) + (t * Bernstein(degree - 1, i - 1, t));
    }

    [ModelTheory]
    [MemberData(nameof(Placements))]
    public void The_curves_and_triangles_of_the_bezier_package_have_no_miss_and_no_wrong_answer(string placement)
    {
        var nets = ModelData.Nets("curves").Values.Select(net => (net, $"[BezierCurve({(net.Length / 2) - 1})]"))
            .Concat(ModelData.Nets("triangles").Values.Select(net => (net, $"[BezierTriangle({net.Length / 6 % 4}, Dimension = 2)]")));
        double[][][] samples = [Parameters(1, 10_000, false), Parameters(2, 10_000, true)];
        foreach (var (net, attribute) in nets)
        {
            var (shape, size) = (Shape.Member(attribute, Placement.Apply(placement, net, 2)), (net.Max() - net.Min()) * Placement.Scale(placement));
            var parameters = samples[shape.ParameterCount - 1];
            Assert.NotEmpty(placement == "noisy" ? Contract.Finds(shape, Contract.Displaced(shape, parameters, 0.4e-6), size, 1e-6) : Contract.RoundTrips(shape, parameters, size));
        }
    }

    [Fact]
    public void A_node_has_both_its_parameters()
    {
        var found = Shape.Member(Cubic, [0, 2, -1, 0, 1, 1, -0.75, 1.625]).InvertAll([-0.25, 1.375]);
        Assert.Equal([0.5 - (Math.Sqrt(5) / 6), 0.5 + (Math.Sqrt(5) / 6)], found.Select(row => row[0]), (a, b) => Math.Abs(a - b) < 1e-13);
    }

    [Fact]
    public void Shapes_that_are_degenerate_but_for_rounding_invert()
    {
        var nearlyStraight = Shape.Member(Cubic, [461, 123, 460.99999999999994, 123.00000000000004, 111, 319, 111, 319]);
        Assert.Equal(0.507547429735421, nearlyStraight.TryInvert([282.0379003395483, 223.21877580985594])![0], 1e-13);
        Contract.RoundTrips(nearlyStraight, Parameters(1, 500, false), 400);

        var quad = Shape.Member("[BezierPatch(1, 1, Dimension = 2)]", [-0.3, -0.3, -0.3, -0.05, -0.05, -0.3, -0.049999999999999989, -0.05]);
        Assert.InRange(Sampling.Length(quad.TryInvert([-0.3, -0.3])!), 0, 1e-14);
        var parameters = Parameters(2, 500, false);
        Assert.InRange(Contract.RoundTrips(quad, parameters).Zip(parameters, Sampling.Distance).Max(), 0, 1e-12);
    }

    [Theory]
    [InlineData(new double[] { 0, 0, 1, 2, 2, 4, 3, 6 })]
    [InlineData(new double[] { 0, 0, 2, 4, 4, 4, 6, 0 })]
    [InlineData(new double[] { 0, 0, 5, 0, -2, 0, 3, 0 })]
    [InlineData(new double[] { 0, 0, 3, 3, 0, 3, 3, 0 })]
    [InlineData(new double[] { 1, 2, 1, 2, 1, 2, 1, 2 })]
    public void Raised_folded_cusped_and_pointlike_cubics_invert(double[] points)
    {
        var shape = Shape.Member(Cubic, points);
        Contract.RoundTrips(shape, Parameters(1, 500, false), 6);
        Contract.Refuses(shape, [[1, 2.001], [4, 8], [-1, -2]]);
    }

    [Fact]
    public void A_planar_bicubic_inverts_and_refuses_what_is_above_it()
    {
        var random = new Random(1);
        var shape = Shape.Member("[BezierPatch(3, 3)]", Placement.Apply("rotated", [.. Enumerable.Range(0, 16).SelectMany(i => new[] { (i / 4) + random.Between(-0.3, 0.3), (i % 4) + random.Between(-0.3, 0.3), 0 })], 3));
        var parameters = Parameters(2, 1000, false);
        Assert.InRange(Contract.RoundTrips(shape, parameters).Zip(parameters, Sampling.Distance).Max(), 0, 1e-11);
        Contract.Refuses(shape, [Placement.Apply("rotated", [1, 1, 1e-6], 3)]);
    }

    private static double[][] Parameters(int dimension, int count, bool isTriangle) =>
        [.. Contract.Within(dimension, count, 0, 1).Select(at => isTriangle ? [at[0] * (1 - at[1]), at[1]] : at)];
}
