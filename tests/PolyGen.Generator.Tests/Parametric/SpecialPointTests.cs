using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Parametric;

public class SpecialPointTests
{
    [Theory]
    [InlineData("buse-dandrea-circle", 0.0, -1.0)]
    [InlineData("stereographic-sphere", 0.0, 0.0, 1.0)]
    [InlineData("cardioid", 0.0, 0.0)]
    [InlineData("astroid", -1.0, 0.0)]
    [InlineData("rational-octic", 1.0, 0.0)]
    [InlineData("viviani-curve", 2.0, 0.0, 0.0)]
    [InlineData("torus", -1.0, 0.0, 0.0)]
    [InlineData("sphere-by-longitude-and-latitude", 0.0, 0.0, 1.0)]
    [InlineData("steiner-roman-surface", 0.0, 0.0, 0.5)]
    [InlineData("steiner-roman-surface", 0.0, 0.0, 1.0)]
    [InlineData("steiner-roman-surface", 0.0, 0.0, 0.0)]
    [InlineData("whitney-umbrella", 0.0, 0.0, 0.0)]
    [InlineData("cusp", 0.0, 0.0)]
    public void Poles_cusps_and_points_at_infinity_are_found(string name, params double[] point)
    {
        Contract.Finds(Named(name), [.. Enumerable.Repeat(point, 9)]);
        Assert.NotEmpty(Named(name).InvertAll(point));
    }

    [Fact]
    public void Both_seams_of_the_torus_are_found_from_on_and_beside_them()
    {
        var points = from angle in Enumerable.Range(0, 64).Select(i => i * Math.PI / 32)
                     from gap in new[] { 0, 1e-15, -1e-12, 1e-9, -1e-6 }
                     from point in new[] { Torus(Math.PI + gap, angle), Torus(angle, Math.PI + gap) }
                     select point;
        Contract.Finds(Named("torus"), [.. points]);

        static double[] Torus(double around, double tube) => [(2 + Math.Cos(tube)) * Math.Cos(around), (2 + Math.Cos(tube)) * Math.Sin(around), Math.Sin(tube)];
    }

    [Theory]
    [InlineData("buse-dandrea-circle", 1, 0.0, -1.0)]
    [InlineData("stereographic-sphere", 1, 0.0, 0.0, 1.0)]
    [InlineData("torus", 1, -1.0, 0.0, 0.0)]
    [InlineData("cusp", 1, 0.0, 0.0)]
    [InlineData("whitney-umbrella", 1, 0.0, 0.0, 0.0)]
    [InlineData("whitney-umbrella", 2, 0.0, 0.0, 4.0)]
    [InlineData("whitney-umbrella", 0, 0.0, 0.0, -4.0)]
    [InlineData("buse-dandrea-example-6-3", 2, 0.0, 0.0, 9.0)]
    [InlineData("viviani-curve", 2, 2.0, 0.0, 0.0)]
    [InlineData("circle-traced-twice", 2, 0.6, 0.8)]
    [InlineData("sphere-by-longitude-and-latitude", 1, 0.0, 0.0, 1.0)]
    [InlineData("sphere-by-longitude-and-latitude", 2, 0.6, 0.64, 0.48)]
    [InlineData("paraboloid-covered-four-times", 4, 3.0, 3.0, 18.0)]
    public void InvertAll_counts_each_real_preimage_once(string name, int count, params double[] point) => Assert.Equal(count, Named(name).InvertAll(point).Length);

    [Fact]
    public void Every_node_of_a_Chebyshev_curve_has_its_two_preimages()
    {
        // (T5, T7) crosses itself at t = cos(iπ/5 ± jπ/7).
        var shape = Named("chebyshev-5-7");
        foreach (var (i, j) in from i in Enumerable.Range(1, 2) from j in Enumerable.Range(1, 6) select (i, j))
        {
            double[] expected = [.. new[] { 1, -1 }.Select(sign => Math.Cos((i * Math.PI / 5) + (sign * j * Math.PI / 7))).Order()];
            var all = shape.InvertAll(shape.Evaluate(expected[0]));
            Assert.Equal(2, all.Length);
            Assert.InRange(Sampling.Distance(expected, all.Select(t => t[0])), 0, 1e-12);
            Contract.Finds(shape, [shape.Evaluate(expected[0])]);
        }
    }

    [Fact]
    public void InvertAll_counts_what_does_not_fit()
    {
        var room = new double[1];
        Assert.Equal(2, Named("circle-traced-twice").Call("InvertAll", true, [0.6, 0.8, double.NaN], room));
        Assert.InRange(Sampling.Distance(Named("circle-traced-twice").Evaluate(room), [0.6, 0.8]), 0, 1e-14);
    }

    [Fact]
    public void Points_near_a_pole_and_far_along_a_branch_are_found()
    {
        Contract.RoundTrips(Named("folium-of-descartes"), [.. Enumerable.Range(1, 14).SelectMany(k => new double[][] { [-1 + Math.Pow(10, -k)], [-1 - Math.Pow(10, -k)] })]);
        foreach (var name in new[] { "cusp", "twisted-cubic", "chebyshev-7-10", "parabola-traced-four-times", "monkey-saddle", "buse-dandrea-example-6-2", "buse-dandrea-example-6-3", "paraboloid-covered-four-times" })
        {
            var random = new Random(1);
            Contract.RoundTrips(Named(name), [.. Enumerable.Range(0, 120).Select(k => random.Vector(Named(name).ParameterCount).Select(t => t * Math.Pow(10, k / 10)).ToArray())]);
        }
    }

    [Fact]
    public void The_tolerance_is_the_line_between_found_and_refused()
    {
        var circle = Named("buse-dandrea-circle");
        foreach (var tolerance in new[] { 1e-12, 1e-6, 0.1 })
        {
            Contract.Finds(circle, [.. Ring(1 + (0.5 * tolerance)), .. Ring(1 - (0.5 * tolerance))], tolerance: tolerance);
            Contract.Refuses(circle, [.. Ring(1 + (1.01 * tolerance)), .. Ring(1 - (1.01 * tolerance))], tolerance);
        }

        Contract.Finds(circle, Ring(1 + 0.5e-9));
        Contract.Refuses(circle, Ring(1 + 1e-8));
        Contract.Finds(circle, [[0, 0], [5, 5]], tolerance: double.PositiveInfinity);
        Contract.Finds(circle, [[1, 0]], tolerance: 0);

        static double[][] Ring(double radius) => [.. Enumerable.Range(0, 40).Select(i => new[] { radius * Math.Sin(i * Math.PI / 20), radius * Math.Cos(i * Math.PI / 20) })];
    }

    private static Shape Named(string name) => Shape.Fixed(Reference.ParametricNamed(name).Attribute);
}
