using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Parametric;

public class CoefficientAndDomainTests
{
    private const string Ellipse = """[Parametric("t", "x = a (1 - t^2)/(1 + t^2)", "y = 2 b t/(1 + t^2)", Coefficients = "a, b")]""";

    private const string Torus = """
        [Parametric("u, v", "x = (R + r (1 - v^2)/(1 + v^2)) (1 - u^2)/(1 + u^2)", "y = (R + r (1 - v^2)/(1 + v^2)) 2u/(1 + u^2)", "z = 2r v/(1 + v^2)", Coefficients = "R, r")]
        """;

    [Fact]
    public void A_small_family_has_its_equation_in_its_coefficients()
    {
        var ellipse = Shape.Named(Ellipse, 3, 2);
        Assert.Equal("x^2*b^2 + y^2*a^2 - a^2*b^2", ellipse.Constant<string>("ImplicitEquation"));
        Assert.Equal(4 + (9 * 25) - 36, ellipse.Implicit(1, 5));
        Assert.Equal([8, 90], ellipse.Values("Gradient", 1, 5));

        var torus = Shape.Named(Torus, 3, 1);
        Assert.Equal((1, 4), (torus.Constant<int>("MapDegree"), torus.Constant<int>("GeometricDegree")));
        Assert.Equal(Math.Pow(1 + 4 + 9 + 9 - 1, 2) - (4 * 9 * 5), torus.Implicit(1, 2, 3));
    }

    [Fact]
    public void A_member_on_which_the_general_equation_vanishes_has_its_own()
    {
        var line = Shape.Named("""[Parametric("t", "x = a t^2", "y = b t^2 + t", Coefficients = "a, b")]""", 0, 0);
        Assert.Equal(0, line.Implicit(0, 7), 1e-12);
        Assert.Equal(3, line.Implicit(3, 7) / line.Implicit(1, -2), 1e-12);
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(1, 1)]
    [InlineData(1, 1 + 2e-16)]
    [InlineData(1, 1 - 1e-9)]
    [InlineData(1, 2)]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    [InlineData(1, 1e-7)]
    [InlineData(0, 0)]
    [InlineData(3e-6, 1e-6)]
    [InlineData(3e6, 1e6)]
    public void Every_torus_inverts(double major, double minor)
    {
        var torus = Shape.Named(Torus, major, minor);
        Contract.RoundTrips(torus, Contract.Parameters(2, 1000), major + minor);
        Contract.Finds(torus, [[minor - major, 0, 0], [-major - minor, 0, 0], [0, major - minor, 0]], major + minor);
        Contract.Refuses(torus, [[major, 0, (1.1 * minor) + 1e-8]], 1e-9 * (major + minor));
    }

    [Theory]
    [InlineData(3, 2)]
    [InlineData(3, 0)]
    [InlineData(0, 2)]
    [InlineData(1e6, 1e-6)]
    public void Every_ellipse_inverts(double a, double b)
    {
        var ellipse = Shape.Named(Ellipse, a, b);
        Contract.RoundTrips(ellipse, Contract.Parameters(1, 1000), a + b);
        Contract.Finds(ellipse, [[-a, 0]], a + b);
        Contract.Refuses(ellipse, [[1.1 * (a + b), 0]]);
    }

    [Fact]
    public void Example_6_4_written_out_with_24_names_is_the_family()
    {
        string[] monomials = ["", " u", " v", " u^2", " u v", " v^2"];
        var names = string.Join(", ", from row in "abcd" from i in Enumerable.Range(0, 6) select $"{row}{i}");
        var attribute = $"[Parametric(\"u, v\", \"x = {Sum('a')}/{Sum('d')}\", \"y = {Sum('b')}/{Sum('d')}\", \"z = {Sum('c')}/{Sum('d')}\", Coefficients = \"{names}\")]";
        foreach (var table in new[] { Tables.RandomMember(new Random(1), 3, 6, isRational: true), Tables.Parse("u, v", 2, "2u; 2v; u^2 + v^2 - 1; 1 + u^2 + v^2") })
        {
            var (named, member, parameters) = (Shape.Named(attribute, [.. table.SelectMany(row => row)]), Shape.Member(Tables.Family("u, v", 2), table), Contract.Parameters(2, 500));
            Assert.Equal(Contract.RoundTrips(member, parameters), Contract.RoundTrips(named, parameters));
            Assert.Equal(member.Matrix(1, 2, 3), named.Matrix(1, 2, 3));
            Assert.Equal(member.Implicit(1, 2, 3), named.Implicit(1, 2, 3));
        }

        string Sum(char row) => $"({string.Join(" + ", monomials.Select((monomial, i) => $"{row}{i}{monomial}"))})";
    }

    [Fact]
    public void Unusable_named_coefficients_are_refused()
    {
        Assert.Throws<ArgumentException>("b", () => Shape.Named(Ellipse, 1, double.PositiveInfinity));
        Assert.Throws<ArgumentException>("a", () => Shape.Named("""[Parametric("t", "x = t/a", "y = t^2", Coefficients = "a")]""", 0));
    }

    [Theory]
    [InlineData("\"u, v\", \"x = u\", \"y = v\", \"z = u^2 - v^3\"", "-2..2, -2..2", -2, 2)]
    [InlineData("\"u, v\", \"x = u + v^2\", \"y = v\", \"z = u v\"", "0..1, 0..1", 0, 1)]
    [InlineData("\"t\", \"x = 2t/(1 + t^2)\", \"y = (1 - t^2)/(1 + t^2)\"", "-1/2..0.25", -0.5, 0.25)]
    [InlineData("\"t\", \"x = (t - 1000)^5\", \"y = (t - 1000)^2 + t\"", "1000..1001", 1000, 1001)]
    [InlineData("\"t\", \"x = 1e6 t\", \"y = 1e18 t^3\"", "0..1e-6", 0, 1e-6)]
    [InlineData("\"t\", \"x = t^2\", \"y = t^4\"", "1..3", 1, 3)]
    public void A_domain_bounds_the_parameters(string arguments, string domain, double lower, double upper)
    {
        var shape = Shape.Fixed($"[Parametric({arguments}, Domain = \"{domain}\")]");
        var inside = Contract.Within(shape.ParameterCount, 1000, lower, upper);
        var answers = Contract.RoundTrips(shape, inside);
        Assert.InRange(Contract.TypicalError(inside, answers), 0, 1e-12 * (upper - lower));
        Assert.All(answers.Concat(Contract.Finds(shape, Contract.Displaced(shape, inside, 0.49e-5), tolerance: 1e-5)).SelectMany(t => t), t => Assert.InRange(t, lower, upper));
        Assert.All(inside[..50], t => Assert.Single(shape.InvertAll(shape.Evaluate(t))));
        Contract.Refuses(shape, [.. inside[..50].Select(t => shape.Evaluate([upper + (1e-5 * (upper - lower)), .. t[1..]]))]);
    }

    [Fact]
    public void A_family_can_have_a_domain()
    {
        var member = Shape.Member(Tables.Family("u, v", 2, ", Domain = \"0..1, 0..1\""), Tables.RandomMember(new Random(3), 3, 6, isRational: true));
        Assert.All(Contract.RoundTrips(member, Contract.Within(2, 1000, 0, 1)).SelectMany(t => t), t => Assert.InRange(t, 0, 1));
        Contract.Refuses(member, [.. Contract.Within(2, 100, 1.001, 1.2).Select(member.Evaluate)]);
    }
}
