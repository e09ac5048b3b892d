using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Curves.Tracing;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Tests;

public class TracingTests
{
    private const double Tolerance = 1e-4;

    private static readonly TraceBox Box = new(-3, 3, -3, 3);

    public static TheoryData<string> Cases => [.. Reference.PlaneCurves.Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_reference_curve_and_its_trace_are_within_the_tolerance_of_each_other(string name) =>
        AssertClose(Samples.Parse(Reference.PlaneCurves.Single(item => item.Name == name).Equation, "x, y"));

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void So_are_random_curves(int degree)
    {
        var random = new Random(degree);
        AssertClose(random.Polynomial(2, degree));
        AssertClose(random.Polynomial(2, degree - 1, 0.6) * random.Polynomial(2, 1));
    }

    [Theory]
    [InlineData("y - x^2", "y + x^2", "y - 2x^2", "y - x^3")]
    [InlineData("x - y^2", "x - 2y^2", "x + y^3", "x - y")]
    [InlineData("y^2 - x^3", "y^2 - 2x^3", "y^2 + x^3", "y^3 - x^2")]
    [InlineData("x^2 + y^2 - 1", "x^2 + 4y^2 - 1", "(x - 2)^2 + y^2 - 1", "x y")]
    [InlineData("y - x^2 + 2", "y - x^2 + 2 - (x^2 - 2)^3", "y^2 - x^3 - x^2", "x - 3")]
    public void Each_path_keeps_to_one_component_through_the_points_that_they_share(params string[] texts)
    {
        var factors = Array.ConvertAll(texts, text => Samples.Parse(text, "x, y"));
        var paths = CurveTracer.Trace(factors.Aggregate((a, b) => a * b), Box, Tolerance);
        Assert.Equal(factors.Sum(factor => CurveTracer.Trace(factor, Box, Tolerance).Count), paths.Count);
        Assert.All(paths, path => Assert.Contains(factors, factor => path.All(arc => Gap(factor, arc.At(0.4)) <= Tolerance)));
    }

    [Theory]
    [InlineData("(x^2 + y^2)^3 - 4x^2 y^2", 1)]
    [InlineData("x^3 - x^2 - y^2", 2)]
    [InlineData("144(x^4 + y^4) - 225(x^2 + y^2) + 350x^2 y^2 + 81", 4)]
    [InlineData("((x - 1/3)^2 + (y - 1/7)^2 - 1e-40)(x^2 + y^2 - 4)^2", 2)]
    [InlineData("x^2 + y^2 - 9", 1)]
    [InlineData("x y - 1", 2)]
    [InlineData("x^2 + y^2 + 1", 0)]
    public void Every_component_is_found(string text, int count) => Assert.Equal(count, CurveTracer.Trace(Samples.Parse(text, "x, y"), Box, Tolerance).Count);

    private static void AssertClose(Polynomial equation)
    {
        var paths = CurveTracer.Trace(equation, Box, Tolerance);
        foreach (var path in paths)
        {
            Assert.All(path.Skip(1).Zip(path), pair => Assert.Equal(pair.Second.End, pair.First.Start));
            Assert.True(path[0].Start == path[^1].End || new[] { path[0].Start, path[^1].End }.All(end => Math.Max(Math.Abs(end.X), Math.Abs(end.Y)) > 3 - Tolerance));
            Assert.All(path.Where(arc => arc.Start != arc.End), arc => Assert.All([0.07, 0.3, 0.81], t => Assert.InRange(Gap(equation, arc.At(t)), 0, Tolerance)));
        }

        // Points of the curve on horizontal lines, which the sweep does not use.
        foreach (var y in Enumerable.Range(-20, 41).Select(i => new Rational((14 * i) + 1, 97)))
        {
            var crossings = RealRoot.Isolate(equation.Substitute(1, Polynomial.Constant(2, y))).Select(root => root.Approximate(50).ToDouble()).Where(x => Math.Abs(x) < 3);
            Assert.All(crossings, x => Assert.Contains(paths.SelectMany(path => path), arc => arc.Passes((x, y.ToDouble()), Tolerance)));
        }
    }

    /// <summary>The distance to the curve, to the first order.</summary>
    private static double Gap(Polynomial equation, (double X, double Y) point)
    {
        return Value(equation) == 0 ? 0 : Math.Abs(Value(equation)) / Sampling.Length(equation.Gradient().Select(Value));

        double Value(Polynomial polynomial) => polynomial.Terms.Sum(term => term.Coefficient.ToDouble() * Math.Pow(point.X, term.Monomial[0]) * Math.Pow(point.Y, term.Monomial[1]));
    }
}
