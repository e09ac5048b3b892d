using PolyGen.Generator.Tests.Harness;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parsing;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Tests.Parametric;

public class RandomShapeTests
{
    private static readonly string[] Coordinates = ["x", "y", "z", "w"];

    public static IEnumerable<object[]> Kinds =>
        from kind in new[] { "plane curve", "space curve", "improper curve", "sparse surface", "base points", "mixed denominators", "improper surface", "surface in 4-space", "plane to plane" }
        from seed in Enumerable.Range(1, 3)
        select new object[] { kind, seed };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_random_shape_keeps_the_contract(string kind, int seed)
    {
        var random = new Random((100 * seed) + kind.Length);
        var (parameters, texts, mapDegree) = Make(kind, random);
        var shape = Shape.Fixed($"[Parametric(\"{string.Join(", ", parameters)}\", {string.Join(", ", texts.Select((text, i) => $"\"{Coordinates[i]} = {text}\""))})]");
        Assert.Equal(0, shape.Constant<int>("MapDegree") % mapDegree);
        Contract.RoundTrips(shape, Contract.Parameters(parameters.Length, 1500, seed), size: 10);
        Assert.All(Enumerable.Range(0, 30).Select(_ => random.Vector(parameters.Length)), t =>
            Assert.Single(shape.InvertAll(shape.Evaluate(t)), preimage => Sampling.Distance(preimage, t) < 1e-6));

        if (texts.Length == parameters.Length + 1)
        {
            var equation = ExpressionParser.Parse(shape.Constant<string>("ImplicitEquation"), Coordinates[..texts.Length]).Numerator;
            var t = Array.ConvertAll(parameters, _ => new Rational(random.Next(1000, 2000), 1009));
            var point = texts.Select(text => ExpressionParser.Parse(text, parameters)).Select(function => function.Numerator.Evaluate(t) / function.Denominator.Evaluate(t));
            Assert.Equal((0, shape.Constant<int>("GeometricDegree")), (equation.Evaluate([.. point]).Sign, equation.Degree));
        }
    }

    [Theory]
    [InlineData("\"t\", \"x = 1e6 + 2t/(1 + t^2)\", \"y = -3e6 + (1 - t^2)/(1 + t^2)\"", 0, 1e-8)]
    [InlineData("\"u, v\", \"x = 1e-6 (u + v^2)\", \"y = 1e-6 (v - u^2)\", \"z = 1e-6 u v\"", 0, 1e-12)]
    [InlineData("\"u, v\", \"x = 1e6 (u + v^2)\", \"y = 1e6 (v - u^2)\", \"z = 1e6 u v\"", 0, 1e-12)]
    [InlineData("\"t\", \"x = (t - 1000)^5 + t\", \"y = (t - 1000)^2\"", 1000, 1e-12)]
    [InlineData("\"t\", \"x = 0.1234567891234567 t^3 + 0.7071067811865476 t\", \"y = 1.4142135623730951 t^2\"", 0, 1e-12)]
    [InlineData("\"t\", \"x = t^30 + t\", \"y = t^29 - t^2\"", 0, 1e-12)]
    [InlineData("\"t\", \"x = 1/t\", \"y = 1/t^2\"", 2, 1e-12)]
    [InlineData("\"t\", \"x = (t^2 - 1)/(t - 1)\"", 0, 1e-12)]
    public void A_fixed_shape_is_accurate_wherever_it_sits(string arguments, double centre, double bound)
    {
        var shape = Shape.Fixed($"[Parametric({arguments})]");
        var parameters = Contract.Within(shape.ParameterCount, 500, centre - 1, centre + 1);
        Assert.InRange(Contract.TypicalError(parameters, Contract.RoundTrips(shape, parameters)), 0, bound);
    }

    [Theory]
    [InlineData("biquadratic", 8)]
    [InlineData("dense-cubic", 9)]
    [InlineData("bicubic", 18)]
    public void A_heavy_shape_compiles_and_inverts(string name, int degree)
    {
        var shape = Shape.Fixed(Reference.ParametricNamed(name).Attribute);
        Assert.Equal(degree, shape.Constant<int>("GeometricDegree"));
        Contract.RoundTrips(shape, Contract.Parameters(2, 2000), size: 30);
        var points = Contract.Within(2, 11, -1, 1).Select(shape.Evaluate).ToArray();
        Assert.All(points, point => Assert.InRange(Math.Abs(shape.Implicit(point)) / Sampling.Length(shape.Values("Gradient", point)), 0, 1e-6));
        Assert.Equal(points.Select(shape.Implicit), shape.ValuesOnSpans("Implicit", points).Select(row => row[0]));
    }

    private static (string[] Parameters, string[] Coordinates, int MapDegree) Make(string kind, Random random)
    {
        return kind switch
        {
            "plane curve" => (["t"], Over(2, () => Dense(6, "t")), 1),
            "space curve" => (["t"], Over(3, () => Dense(5, "t")), 1),
            "improper curve" => (["t"], Over(2, () => Dense(3, "((t^2 + 2)/(t - 3))")), 2),
            "sparse surface" => (["u", "v"], Over(3, () => Sum(Monomial.UpToDegree(2, 4).Where(_ => random.Next(5) == 0).Select(monomial => monomial.ToString(["u", "v"])).Concat(["1", "u", "v"]))), 1),
            "base points" => (["u", "v"], Over(3, () => $"({Dense(2, "u", "v")} (u - 0.4) + {Dense(1, "u", "v")} (v + 0.7))"), 1),
            "mixed denominators" => (["u", "v"], [.. Enumerable.Range(0, 3).Select(i => $"{Dense(1 + (i / 2), "u", "v")}/{Dense(1, "u", "v")}")], 1),
            "improper surface" => (["u", "v"], Over(3, () => Dense(2, "(u^2 + v)", "v")), 2),
            "surface in 4-space" => (["u", "v"], Over(4, () => Dense(2, "u", "v")), 1),
            _ => (["u", "v"], Over(2, () => Dense(2, "u", "v")), 4),
        };

        string Sum(IEnumerable<string> monomials) => $"({string.Join(" + ", monomials.Select(monomial => $"({random.Next(1, 10) * (random.Next(2) == 0 ? 1 : -1)})*{monomial}"))})";

        string Dense(int degree, params string[] variables) => Sum(Monomial.UpToDegree(variables.Length, degree).Select(monomial => monomial.ToString(variables)));

        static string[] Over(int count, Func<string> polynomial) => polynomial() is var denominator ? [.. Enumerable.Range(0, count).Select(_ => $"{polynomial()}/{denominator}")] : [];
    }
}
