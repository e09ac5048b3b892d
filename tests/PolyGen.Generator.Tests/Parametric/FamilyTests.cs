using PolyGen.Generator.Tests.Harness;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Tests.Parametric;

public class FamilyTests
{
    private static readonly string Quadratic = Tables.Family("u, v", 2);

    [Theory]
    [InlineData("t", 1)]
    [InlineData("t", 2)]
    [InlineData("t", 3)]
    [InlineData("t", 5)]
    [InlineData("t", 10)]
    [InlineData("u, v", 1)]
    [InlineData("u, v", 2)]
    [InlineData("u, v", 3)]
    [InlineData("u, v", 4)]
    [InlineData("a, b, c", 1)]
    [InlineData("a, b, c", 2)]
    public void Random_members_evaluate_and_invert(string parameters, int degree)
    {
        var (random, count) = (new Random(degree), parameters.Split(',').Length);
        var monomials = Monomial.UpToDegree(count, degree);
        for (var trial = 0; trial < 10; trial++)
        {
            var table = Tables.RandomMember(random, count + 1, monomials.Count, isRational: trial % 2 == 0);
            var member = Shape.Member(Tables.Family(parameters, degree), trial % 2 == 0 ? table : table[..^1]);
            var t = random.Vector(count);
            var values = Array.ConvertAll(table, row => Sampling.Dot(row, monomials.Select(monomial => t.Select((x, i) => Math.Pow(x, monomial[i])).Aggregate((a, b) => a * b))));
            Assert.InRange(Sampling.Distance(member.Evaluate(t), values[..^1].Select(p => p / values[^1])), 0, 1e-13);

            Contract.RoundTrips(member, Contract.Parameters(count, 400, trial));
            var ordinary = Contract.Within(count, 200, -1, 1);
            Assert.InRange(Contract.TypicalError(ordinary, Contract.RoundTrips(member, ordinary)), 0, 2e-12);
            Contract.Finds(member, Contract.Displaced(member, ordinary, 0.49e-6), tolerance: 1e-6);
            Contract.Refuses(member, [.. Enumerable.Range(0, 50).Select(_ => random.Vector(count + 1, -2, 2))]);
        }
    }

    [Fact]
    public void The_universal_matrix_of_Example_6_4_specialises_to_that_of_Example_6_2()
    {
        var member = Shape.Member(Quadratic, [0, 0, 1, -3, 2, -1], [3, 2, 1, 3, 2, 0], [1, 2, 2, -2, -2, 0]);
        Assert.Equal((10, 9, "1, u, v, u^2, u*v, v^2"), (member.Constant<int>("MatrixRows"), member.Constant<int>("MatrixColumns"), member.Constant<string>("Monomials")));
        Assert.Equal(Shape.Fixed(Reference.ParametricNamed("buse-dandrea-example-6-2").Attribute).Matrix(0.5, -2, 3), member.Matrix(0.5, -2, 3));
    }

    [Fact]
    public void The_monomials_of_a_preimage_annihilate_the_universal_matrix()
    {
        var member = Shape.Member(Quadratic, Tables.RandomMember(new Random(1), 3, 6, isRational: true));
        var (u, v) = (0.7, -0.4);
        double[] monomials = [.. from j in Enumerable.Range(1, 4) from i in Enumerable.Range(1, 5 - j) select Math.Pow(u, i) * Math.Pow(v, j)];
        Assert.All(Sampling.Transpose(member.Matrix(member.Evaluate(u, v)), 9), column => Assert.InRange(Math.Abs(Sampling.Dot(column, monomials)), 0, 1e-15));
    }

    [Fact]
    public void A_members_implicit_function_is_a_multiple_of_its_equation()
    {
        foreach (var (name, polynomials) in new[]
        {
            ("buse-dandrea-example-6-2", "v + 2u v - 3u^2 - v^2; 3 + v + 2u + 2u v + 3u^2; 1 + 2v + 2u - 2u v - 2u^2; 1"),
            ("stereographic-sphere", "2u; 2v; u^2 + v^2 - 1; 1 + u^2 + v^2"),
            ("steiner-roman-surface", "2u; 2v; 2u v; 1 + u^2 + v^2"),
            ("whitney-umbrella", "u v; u; v^2; 1"),
            ("bilinear-patch", "2u + u v; 3v - u v; 1 - u - v + 4u v; 1"),
            ("plane", "1 + u + 2v; 2 - u + v; 3u - v; 1"),
        })
        {
            foreach (var degree in new[] { 2, 3 })
            {
                var (member, exact, random) = (Shape.Member(Tables.Family("u, v", degree), Tables.Parse("u, v", degree, polynomials)), Shape.Fixed(Reference.ParametricNamed(name).Attribute), new Random(1));
                var points = Enumerable.Range(0, 20).Select(_ => random.Vector(3, -2, 2)).ToArray();
                var factor = exact.Implicit(points[0]) / member.Implicit(points[0]);
                Assert.All(points.Append(member.Evaluate(0.3, 0.6)), point =>
                {
                    double[] expected = [exact.Implicit(point), .. exact.Values("Gradient", point)], actual = [member.Implicit(point), .. member.Values("Gradient", point)];
                    Assert.True(Sampling.Distance(expected, actual.Select(value => value * factor)) < 1e-9 * Sampling.Length(expected), $"{name}, degree {degree}");
                });
                Assert.Equal(points.Select(member.Implicit), member.ValuesOnSpans("Implicit", points).Select(row => row[0]));
            }
        }
    }

    [Theory]
    [InlineData("t", 3)]
    [InlineData("t", 10)]
    [InlineData("u, v", 3)]
    public void A_random_members_implicit_function_changes_sign_across_it(string parameters, int degree)
    {
        var (random, count) = (new Random(degree), parameters.Split(',').Length);
        var member = Shape.Member(Tables.Family(parameters, degree), Tables.RandomMember(random, count + 1, Monomial.UpToDegree(count, degree).Count, isRational: true));
        Assert.All(Contract.Within(count, 50, -0.9, 0.9).Select(member.Evaluate), point =>
        {
            var gradient = member.Values("Gradient", point);
            Assert.True(At(1e-7) > 0 && At(-1e-7) < 0);

            double At(double step) => member.Implicit([.. point.Zip(gradient, (x, g) => x + (step * g / Sampling.Length(gradient)))]);
        });
    }

    [Theory]
    [InlineData("\"u, v\", Monomials = \"1, u, v, u v\"", 2, 3, 4)]
    [InlineData("\"u, v\", Monomials = \"u^2 v, u, v, u^2\"", 2, 3, 4)]
    [InlineData("\"u, v\", Monomials = \"1, u, v, u v\", Coordinates = \"x, y\"", 2, 2, 4)]
    [InlineData("\"t\", Degree = 4, Coordinates = \"x, y, z\"", 1, 3, 5)]
    [InlineData("\"u, v\", Degree = 2, Coordinates = \"x, y, z, w\"", 2, 4, 6)]
    [InlineData("\"x, y\", Degree = 2", 2, 3, 6)]
    public void Monomials_and_coordinates_can_be_chosen(string arguments, int parameters, int dimension, int terms)
    {
        var random = new Random(terms);
        var table = Enumerable.Range(0, dimension + 1).Select(_ => random.Vector(terms)).ToArray();
        foreach (var member in new[] { table, table[..^1] }.Select(spans => Shape.Member($"[ParametricFamily({arguments})]", spans)))
        {
            Assert.Equal((parameters, dimension), (member.ParameterCount, member.Dimension));
            Contract.RoundTrips(member, Contract.Parameters(parameters, 1000));
        }
    }

    [Fact]
    public void Coefficients_follow_the_order_in_which_monomials_were_listed()
    {
        var member = Shape.Member("[ParametricFamily(\"t\", Monomials = \"t^3, t\")]", [1, 0], [0, 5]);
        Assert.Equal([8, 10], member.Evaluate(2));
        Assert.Equal("t^3, t", member.Constant<string>("Monomials"));
    }

    [Fact]
    public void Bad_coefficients_are_refused_by_name()
    {
        double[] good = [1, 2, 3, 4, 5, 6];
        Assert.Contains("has 5 coefficients but needs 6", Assert.Throws<ArgumentException>("y", () => Shape.Member(Quadratic, good, good[..5], good)).Message, StringComparison.Ordinal);
        Assert.Contains("'z[1]' is NaN", Assert.Throws<ArgumentException>("z", () => Shape.Member(Quadratic, good, good, [0, double.NaN, 0, 0, 0, 0])).Message, StringComparison.Ordinal);
        Assert.Contains("zero everywhere", Assert.Throws<ArgumentException>("denominator", () => Shape.Member(Quadratic, good, good, good, new double[6])).Message, StringComparison.Ordinal);
    }
}
