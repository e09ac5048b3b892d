using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Implicit;

public class CurveTests
{
    public static TheoryData<string> RationalCases => [.. Reference.PlaneCurves.Where(item => item is { Genus: 0, HasRealBranch: true, SingularPoints.TotalDelta: > 0 }).Select(item => item.Name)];

    public static TheoryData<string> SpaceCases => [.. Reference.Varieties.Where(item => item.Dimension == 1).Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(RationalCases))]
    public void A_rational_reference_curve_lists_its_singular_points_and_keeps_the_inversion_contract(string name)
    {
        var item = Reference.PlaneCurves.Single(item => item.Name == name);
        var shape = Shape.Fixed(item.Attribute);
        Assert.Equal((0, 1, item.RealAffineSingularPoints.Length), (shape.Constant<int>("Genus"), shape.Constant<int>("MapDegree"), shape.Constant<int>("SingularPointCount")));
        Assert.All(item.RealAffineSingularPoints, (point, i) =>
            Assert.InRange(Sampling.Distance([.. point.At, point.RealBranches, point.Multiplicity, point.Delta], shape.Row("SingularPoint", i)), 0, 1e-14));
        Assert.Throws<ArgumentOutOfRangeException>(() => shape.Row("SingularPoint", item.RealAffineSingularPoints.Length));

        Contract.RoundTrips(shape, Contract.Parameters(1, 200));
        Contract.Finds(shape, [.. item.RealAffineSingularPoints.Where(point => point.RealBranches > 0).Select(point => point.At)]);
        var parameters = Contract.Finds(shape, Generated.CastRays(shape, 2, 200));
        Assert.InRange(parameters.Count(t => Math.Abs(t[0]) <= 10), 0.6 * parameters.Length, parameters.Length);
    }

    [Theory]
    [MemberData(nameof(SpaceCases))]
    public void A_space_curve_has_its_genus(string name)
    {
        var item = Reference.Varieties.Single(item => item.Name == name);
        var shape = Shape.Fixed(item.Attribute);
        Assert.Equal((item.Genus, item.Genus == 0), (shape.Constant<int>("Genus"), shape.Has("Evaluate")));
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 = 4", "x^2 + y^2 = 2x", 1)]
    [InlineData("y = x^2", "z = x y", 0)]
    [InlineData("x^2 + y^2 = 3", "z = x y", 0)]
    public void A_rational_space_curve_is_parameterized(string first, string second, int singularPoints)
    {
        var shape = Shape.Fixed($"[Implicit(\"x, y, z\", \"{first}\", \"{second}\")]");
        Assert.Equal(singularPoints, shape.Constant<int>("SingularPointCount"));
        Assert.All(Contract.Within(1, 50, -2, 2), t => Assert.InRange(Sampling.Length(shape.Values("Implicit", shape.Evaluate(t))), 0, 1e-13));
        Contract.RoundTrips(shape, Contract.Parameters(1, 200));
    }

    [Fact]
    public void Vivianis_curve_is_found_at_the_points_of_its_classical_formula()
    {
        var shape = Shape.Fixed(Reference.Varieties.Single(item => item.Name == "viviani-curve").Attribute);
        Assert.Equal([2, 0, 0, 2], shape.Row("SingularPoint", 0));
        Contract.Finds(shape, [.. Enumerable.Range(0, 48).Select(i => i * Math.PI / 12).Select(a => new[] { 1 + Math.Cos(a), Math.Sin(a), 2 * Math.Sin(a / 2) })]);
    }

    [Fact]
    public void A_small_curve_far_from_the_origin_is_spread_over_its_parameter()
    {
        var shape = Shape.Fixed("""[Implicit("x, y", "((x - 1000)^2 + (y + 0.3)^2)^2 = 0.0001((x - 1000)^2 - (y + 0.3)^2)")]""");
        var points = Enumerable.Range(0, 100).Select(i => 0.0628 * i).Select(a => (Radius: 0.01 * Math.Cos(a) / (1 + (Math.Sin(a) * Math.Sin(a))), Sine: Math.Sin(a)));
        Assert.InRange(Contract.Finds(shape, [.. points.Select(p => new[] { 1000 + p.Radius, (p.Radius * p.Sine) - 0.3 })], tolerance: 1e-10).Count(t => Math.Abs(t[0]) is > 0.1 and < 10), 70, 100);
    }

    [Theory]
    [InlineData("y^2 = x^3 - x", 2)]
    [InlineData("y^2 = x^3 + x + 1", 1)]
    [InlineData("x^3 + 2y^3 + x y + 3x = 1", 1)]
    [InlineData("x y (x + y) = 1", 2)]
    public void A_smooth_cubic_has_two_sheets_that_meet_at_the_ends_of_their_intervals(string equation, int intervalCount)
    {
        var shape = Shape.Fixed($"[Implicit(\"x, y\", \"{equation}\")]");
        var sheets = shape.Nested("SquareRoot");
        Assert.Equal((1, intervalCount), (shape.Constant<int>("Genus"), sheets.Constant<int>("IntervalCount")));
        Generated.AssertOnSheets(shape, Generated.CastRays(shape, 2, 200));
        Assert.Null(sheets.InvertOnSheets([0.3, 0.123]));

        var intervals = Enumerable.Range(0, intervalCount).Select(i => sheets.Row("Interval", i)).ToList();
        Assert.All(Contract.Within(1, 100, -3.01, 3).Select(t => (At: t[0], Point: sheets.Evaluate(1, t[0]))), sample => Assert.True(
            intervals.Exists(ends => ends[0] <= sample.At && sample.At <= ends[1]) ? Math.Abs(shape.Implicit(sample.Point)) < 1e-13 * Math.Pow(1 + Sampling.Length(sample.Point), 3) : double.IsNaN(sample.Point[0])));
        Assert.All(intervals.SelectMany(ends => ends).Where(double.IsFinite), end => Assert.InRange(sheets.Values("Radicand", end)[0], 0, 1e-13));
    }

    [Theory]
    [InlineData("(x^2 + y^2 - 2)(x^3 - y^2)", "PG0014", "factors (x^2 + y^2 - 2) and (x^3 - y^2)")]
    [InlineData("x^2 = y^2", "PG0014", "factors (x + y) and (x - y)")]
    [InlineData("(x^2 + y^2)^2 = 2", "PG0014", "splits over an extension")]
    [InlineData("(y^2 - x^3)^2 (x - 1)", "PG0022", "repeated factor x^3 - y^2")]
    [InlineData("x^4 + y^4 + 1", "PG0014", "no real branch")]
    [InlineData("x^2 y^2 + x^2 + y^2", "PG0014", "no real branch")]
    [InlineData("x^3 y + y^3 + x", "PG0014", "genus 3")]
    [InlineData("y^2 = x^3 - x", "PG0014", "SquareRoot")]
    public void A_curve_with_no_parameterization_is_told_why(string equation, string id, string reason)
    {
        var diagnostic = Generated.OnlyDiagnostic($"[Implicit(\"x, y\", \"{equation}\")]");
        Assert.Equal(id, diagnostic.Id);
        Assert.Contains(reason, diagnostic.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_analysis_is_not_forced_on_a_curve_that_is_declared_for_its_values()
    {
        var build = new Build("""[Implicit("x, y", "(3x + 5y + 1)^18 + (7x - y + 2)^17 + (x y + 3)^5 + x")] public partial class Shape;""");
        Assert.All(build.Diagnostics, diagnostic => Assert.Equal("PG0014", diagnostic.Id));
        Assert.Contains(build.Diagnostics, diagnostic => diagnostic.GetMessage(null).Contains("was not asked for", StringComparison.Ordinal));
        Assert.Contains("Gradient", build.Sources.Single(), StringComparison.Ordinal);
    }
}
