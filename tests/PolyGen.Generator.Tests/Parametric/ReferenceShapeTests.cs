using PolyGen.Generator.Tests.Harness;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parsing;

namespace PolyGen.Generator.Tests.Parametric;

public class ReferenceShapeTests
{
    public static TheoryData<string> Cases => [.. Reference.Parametric.Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Constants_match_the_reference(string name)
    {
        var (item, shape) = Load(name);
        Assert.Equal(item.MapDegree, shape.Constant<int>("MapDegree"));
        Assert.Equal(item.ImplicitDegree, shape.Constant<int>("GeometricDegree"));
        Assert.Equal(item.Implicit, shape.Has("ImplicitEquation") ? shape.Constant<string>("ImplicitEquation") : null);
        if (item.MatrixRows is { } rows)
        {
            Assert.Equal((rows, item.MatrixColumns), (shape.Constant<int>("MatrixRows"), shape.Constant<int>("MatrixColumns")));
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Evaluate_and_Implicit_agree_with_exact_arithmetic(string name)
    {
        var (item, shape) = Load(name);
        var random = new Random(3);
        var coordinates = item.Coordinates.Values.Select(text => ExpressionParser.Parse(text, item.Parameters)).ToArray();
        var equation = item.Implicit is null ? null : ExpressionParser.Parse(item.Implicit, [.. item.Coordinates.Keys]).Numerator;
        for (var i = 0; i < 20; i++)
        {
            var (t, point) = (random.Vector(shape.ParameterCount), random.Vector(shape.Dimension));
            AssertClose(coordinates.Select(function => function.Numerator.Evaluate(Exact(t)) / function.Denominator.Evaluate(Exact(t))), shape.Evaluate(t));
            if (equation is not null)
            {
                AssertClose([equation.Evaluate(Exact(point))], [shape.Implicit(point)]);
                AssertClose(point.Select((_, axis) => equation.Derivative(axis).Evaluate(Exact(point))), shape.Values("Gradient", point));
            }
        }

        static Rational[] Exact(double[] values) => Array.ConvertAll(values, Rational.FromDouble);

        static void AssertClose(IEnumerable<Rational> exact, double[] actual) =>
            Assert.InRange(Sampling.Distance(exact.Select(value => value.ToDouble()), actual), 0, 1e-11 * (1 + Sampling.Length(actual)));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Ten_thousand_points_round_trip(string name)
    {
        var shape = Load(name).Shape;
        Contract.RoundTrips(shape, Contract.Parameters(shape.ParameterCount, 10_000));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Points_within_half_the_tolerance_are_found(string name)
    {
        var shape = Load(name).Shape;
        foreach (var tolerance in new[] { 1e-8, 1e-3 })
        {
            Contract.Finds(shape, Contract.Displaced(shape, Contract.Within(shape.ParameterCount, 500, -1, 1), 0.49 * tolerance), tolerance: tolerance);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Points_off_the_shape_are_refused(string name)
    {
        var shape = Load(name).Shape;
        var random = new Random(4);
        double[][] unusable = [.. new[] { double.NaN, double.PositiveInfinity, double.NegativeInfinity }.Select(value => random.Vector(shape.Dimension - 1).Append(value).ToArray())];
        Contract.Refuses(shape, [.. unusable, .. Enumerable.Range(0, 300).Select(_ => random.Vector(shape.Dimension, -2, 2))]);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void InvertAll_holds_the_parameters_that_a_point_came_from(string name)
    {
        var (item, shape) = Load(name);
        var random = new Random(5);
        for (var i = 0; i < 200; i++)
        {
            var t = random.Vector(shape.ParameterCount, -1.5, 1.5);
            var all = shape.InvertAll(shape.Evaluate(t));
            Assert.True(all.Count(preimage => Sampling.Distance(preimage, t) < 1e-7) == 1 && all.Length <= item.MapDegree, $"{Contract.Show(t)} gave {string.Join(", ", all.Select(Contract.Show))}");
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Parameters_come_back_to_twelve_digits(string name)
    {
        var (item, shape) = Load(name);
        var random = new Random(6);
        var parameters = Enumerable.Range(0, 500).Select(_ => random.Vector(shape.ParameterCount)).ToArray();
        var answers = item.MapDegree == 1
            ? Contract.RoundTrips(shape, parameters)
            : Array.ConvertAll(parameters, t => shape.InvertAll(shape.Evaluate(t)).MinBy(preimage => Sampling.Distance(preimage, t)));
        Assert.InRange(Contract.TypicalError(parameters, answers), 0, 1e-12);
    }

    private static (ParametricCase Case, Shape Shape) Load(string name) => (Reference.ParametricNamed(name), Shape.Fixed(Reference.ParametricNamed(name).Attribute));
}
