using PolyGen.Generator.Tests.Harness;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parsing;

namespace PolyGen.Generator.Tests.Implicit;

public class VarietyTests
{
    public static TheoryData<string> Cases => [.. Reference.Varieties.Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Values_degree_projection_and_its_inverse_are_right(string name)
    {
        var item = Reference.Varieties.Single(item => item.Name == name);
        var (shape, random) = (Shape.Fixed(item.Attribute), new Random(1));
        Assert.Equal(item.Degree, shape.Constant<int>("GeometricDegree"));

        var (equations, probe) = (item.Equations.Select(text => ExpressionParser.Parse(text, item.Variables).Numerator).ToArray(), random.Vector(item.Variables.Length));
        Rational[] exact = [.. probe.Select(Rational.FromDouble)];
        Assert.InRange(Sampling.Distance(equations.Select(equation => equation.Evaluate(exact).ToDouble()), shape.Values("Implicit", probe)), 0, 1e-13);
        Assert.InRange(Sampling.Distance(equations.SelectMany(equation => exact.Select((_, i) => equation.Derivative(i).Evaluate(exact).ToDouble())), Jacobian(shape, probe).SelectMany(row => row)), 0, 1e-13);

        var points = Enumerable.Range(0, 60).Select(_ => Descend(shape, random.Vector(probe.Length, -2, 2))).Where(point => Sampling.Length(shape.Values("Implicit", point)) < 1e-13).ToArray();
        Assert.InRange(points.Length, 20, 60);
        var images = shape.ValuesOnSpans("Project", points);
        Assert.InRange(Contract.TypicalError(points, shape.ValuesOnSpans("Unproject", images)), 0, 1e-9);
        Assert.All(images, image => Assert.True(Math.Abs(shape.Values("ProjectedImplicit", image)[0]) < 1e-6 * Math.Abs(shape.Values("ProjectedImplicit", [.. image.Select((x, i) => x + (0.01 * (i + 1)))])[0])));
        if (item.Degree == 2)
        {
            Contract.Finds(shape, points);
            Assert.All(Contract.Parameters(item.Dimension, 100), t => Assert.InRange(Sampling.Length(shape.Values("Implicit", shape.Evaluate(t))), 0, 1e-13));
        }
    }

    [Theory]
    [InlineData("x, y", "x^2 + y^2 = 1")]
    [InlineData("x, y", "x^2 + y^2 = 3")]
    [InlineData("x, y", "x y = 1")]
    [InlineData("x, y", "y = 3x - 1")]
    [InlineData("x, y", "x^2/9 + y^2/4 = 1")]
    [InlineData("x, y, z", "x^2 + y^2 + z^2 = 7")]
    [InlineData("x, y, z", "x^2 + y^2 - z^2 = 1")]
    [InlineData("x, y, z", "x^2 + y^2 - z^2 = -1")]
    [InlineData("x, y, z", "z = x^2 - 2y^2")]
    [InlineData("x, y, z", "x^2 + y^2 = z^2")]
    [InlineData("x, y, z", "x^2 + y^2 = 3z^2")]
    [InlineData("x, y, z", "(x - z)^2 + y^2 = 3")]
    [InlineData("x, y, z", "0.1234567891234567x^2 + 0.7071067811865476y^2 + 1.4142135623730951z^2 + 0.3x y = 2.718281828459045")]
    [InlineData("u, v, t", "u^2 + v^2 + t^2 = 2")]
    public void A_quadric_is_evaluated_on_itself_and_inverts_points_found_apart_from_it(string coordinates, string equation) =>
        AssertQuadric(Shape.Fixed($"[Implicit(\"{coordinates}\", \"{equation}\")]"), new Random(1));

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void Random_quadrics_round_trip(int dimension)
    {
        var (random, names) = (new Random(dimension), Enumerable.Range(1, dimension).Select(i => $"x{i}").ToArray());
        for (var trial = 0; trial < 3; trial++)
        {
            // A positive square and a negative constant make sure of real points.
            var terms = Symbolic.Polynomials.Monomial.UpToDegree(dimension, 2).Select(monomial => $"({(monomial.Degree == 0 ? -random.Next(1, 10) : monomial[0] == 2 ? random.Next(1, 10) : random.Next(-9, 10))})*{monomial.ToString(names)}");
            AssertQuadric(Shape.Fixed($"[Implicit(\"{string.Join(", ", names)}\", \"{string.Join(" + ", terms)}\")]"), random);
        }
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 = 1", "0, 0, 1; 0, 0, -1; 1, 0, 0; 0, -1, 0")]
    [InlineData("x^2 + y^2 = z^2", "0, 0, 0; 1, 0, 1; -1, 0, 1; 0, 1, -1; 0, -1, -1; 1, 0, -1; 0, 1, 1")]
    [InlineData("x^2 + y^2 = 1", "1, 0, 5; -1, 0, 5; 0, 1, -2; 0, -1, 0")]
    public void Poles_apexes_and_seams_are_found(string equation, string points) =>
        Contract.Finds(Shape.Fixed($"[Implicit(\"x, y, z\", \"{equation}\")]"), [.. points.Split(';').Select(point => point.Split(',').Select(x => double.Parse(x, null)).ToArray())]);

    [Fact]
    public void The_user_can_choose_the_point_to_project_from()
    {
        var circle = Shape.Fixed("""[Implicit("x, y, z", "x^2 + y^2 + z^2 = 9", "x + y + z = 5", ProjectFrom = "1, 2, 2")]""");
        Assert.InRange(Sampling.Distance([1, 2, 2], circle.Evaluate(1e12)), 0, 1e-10);
        Contract.Finds(circle, [[1, 2, 2], [2, 1, 2], [2, 2, 1]]);
    }

    [Fact]
    public void Implicit_is_the_left_side_less_the_right_and_keeps_its_digits_far_from_the_origin()
    {
        var ellipse = Shape.Named("""[Implicit("x, y", "(x - h)^2/a^2 + y^2/4 = 1", Coefficients = "a, h")]""", 0.5, 1e8);
        Assert.Equal([4 + 9 - 1, 8, 3], [ellipse.Implicit(1e8 + 1, 6), .. ellipse.Values("Gradient", 1e8 + 1, 6)]);
        Contract.Finds(ellipse, [[1e8 + 0.5, 0], [1e8, 2], [1e8 - 0.5, 0]], tolerance: 1e-6);
        Assert.Throws<ArgumentException>(() => Shape.Named("""[Implicit("x, y", "(x - h)^2/a^2 + y^2/4 = 1", Coefficients = "a, h")]""", 0, 1));

        var tilted = Shape.Fixed("""[Implicit("x, y", "3 = (x - 1e8)^4 + (x - 1e8)^3 (y + 1e8) + (y + 1e8)^4")]""");
        Assert.Equal(3 - 16 - 8 - 1, tilted.Implicit(1e8 + 2, -1e8 + 1));
        Assert.Equal(1 + 8 - 27, Shape.Member("""[ImplicitFamily("x, y", Monomials = "x^3, y^3, 1")]""", [1, 1, -27]).Implicit(1, 2));
    }

    internal static void AssertQuadric(Shape shape, Random random, double scale = 1, double ownScale = 0)
    {
        var size = 10 * Math.Max(scale, ownScale);
        var parameters = Enumerable.Range(0, 200).Select(_ => random.Vector(shape.ParameterCount, -2, 2)).ToArray();
        Assert.All(parameters.Select(shape.Evaluate), point => Assert.InRange(Math.Abs(shape.Implicit(point)) / Sampling.Length(shape.Values("Gradient", point)), 0, 1e-9 * (scale + Sampling.Length(point))));
        Contract.RoundTrips(shape, parameters, size);

        var points = Enumerable.Range(0, 100).Select(_ => Descend(shape, random.Vector(shape.Dimension, -3 * scale, 3 * scale))).Where(point => Math.Abs(shape.Implicit(point)) < 1e-13 * scale * Sampling.Length(shape.Values("Gradient", point))).ToArray();
        Assert.InRange(points.Length, 30, 100);
        Contract.Finds(shape, points, size);
        Contract.Refuses(shape, [.. points.Select(point => point.Zip(shape.Values("Gradient", point), (x, g) => x + (1e-3 * scale * g / Sampling.Length(shape.Values("Gradient", point)))).ToArray())], 1e-7 * scale);
    }

    /// <summary>A point of the shape from its equations alone, by Kaczmarz's projections.</summary>
    private static double[] Descend(Shape shape, double[] point)
    {
        for (var step = 0; step < (shape.Has("Jacobian") ? 3000 : 60); step++)
        {
            var values = shape.Values("Implicit", point);
            var row = Jacobian(shape, point)[step % values.Length];
            point = [.. point.Zip(row, (x, g) => x - (values[step % values.Length] * g / Sampling.Dot(row, row)))];
        }

        return point;
    }

    private static double[][] Jacobian(Shape shape, double[] point)
    {
        if (!shape.Has("Jacobian"))
        {
            return [shape.Values("Gradient", point)];
        }

        var entries = new double[shape.Values("Implicit", point).Length * point.Length];
        shape.Call("Jacobian", true, point, entries);
        return [.. entries.Chunk(point.Length)];
    }
}
