using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Implicit;

public class CubicTests
{
    private delegate bool Inverse(double x, double y, double z, out int sheet, out double u, out double v, double tolerance);

    public static TheoryData<string> Cases => [.. Reference.CubicSurfaces.Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_reference_surface_has_its_lines_and_inverts_the_points_that_rays_find(string name)
    {
        var item = Reference.CubicSurfaces.Single(item => item.Name == name);
        var shape = Shape.Fixed(item.Attribute);
        Assert.Equal((item.ComplexLines, item.RealLines), (shape.Constant<int>("ComplexLineCount"), shape.Constant<int>("RealLineCount")));
        Assert.Equal(item.FamilyNumber, shape.Has("SchlafliFamily") ? shape.Constant<int>("SchlafliFamily") : null);
        Assert.All(Enumerable.Range(0, item.RealLines).Select(i => shape.Row("RealLine", i)).Where(line => line[6] == 0), line =>
            Assert.InRange(Math.Abs(shape.Implicit(line[0] + line[3], line[1] + line[4], line[2] + line[5])), 0, 1e-12 * Math.Pow(1 + Sampling.Length(line), 3)));
        AssertCovered(shape, 3, isRational: item.FamilyNumber != 5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void So_does_a_random_one(int seed)
    {
        var random = new Random(seed);
        var terms = Symbolic.Polynomials.Monomial.UpToDegree(3, 3).Select(monomial => $"({random.Next(-999, 1000)}e-3)*{monomial.ToString(["x", "y", "z"])}");
        var shape = Shape.Fixed($"[Implicit(\"x, y, z\", \"{string.Join(" + ", terms)}\")]");
        AssertCovered(shape, 3, isRational: shape.Constant<int>("SchlafliFamily") < 5);
    }

    [Theory]
    [InlineData("x, y, z", "x^2 = y^2 z", true)]
    [InlineData("x, y, z", "y^2 z = x^3 + x^2 z", true)]
    [InlineData("x, y, z", "(x^2 - 2) z + y^2 - 3z^2 + y z^2 + y^3", true)]
    [InlineData("x, y, z", "x^3 + y^3 + 2(z - 1)^3", false)]
    [InlineData("x, y, z", "(y + z)^2 = x^3 - x", false)]
    [InlineData("x, y, z, w", "x y - z w + x^3 + y^3 + z^3 + 2w^3", true)]
    public void Singular_ruled_and_conical_cubics_are_covered(string coordinates, string equation, bool isRational) =>
        AssertCovered(Shape.Fixed($"[Implicit(\"{coordinates}\", \"{equation}\")]"), coordinates.Split(',').Length, isRational);

    [Fact]
    public void Each_sheet_of_family_F5_is_one_component_and_its_queries_allocate_nothing()
    {
        var shape = Shape.Fixed(Reference.CubicSurfaces.Single(item => item.Family == "F5").Attribute);
        var sheets = shape.Nested("SquareRoot");

        // The oval of 4xyz + 2(x² + y² + z²) = 1 lies within the unit cube, and the other component outside it.
        var isOval = Enumerable.Range(0, 2).Select(sheet => Contract.Parameters(2, 200).Select(t => sheets.Evaluate([sheet, .. t]).Max(Math.Abs) < 1).Distinct().Single()).ToList();
        Assert.Equal([false, true], isOval.Order());
        Generated.AssertOnSheets(shape, [.. new[] { 1e3, 1e6, 1e9, 1e30 }.Select(far => sheets.Evaluate(isOval.IndexOf(true), far, -0.3 * far))]);

        var invert = sheets.Type.GetMethod("TryInvert")!.CreateDelegate<Inverse>();
        Assert.False(invert(double.NaN, 0, 0, out _, out _, out _, double.NaN));
        var before = GC.GetAllocatedBytesForCurrentThread();
        var isFound = invert(Math.Sqrt(0.5), 0, 0, out _, out _, out _, double.NaN);
        Assert.Equal((before, true), (GC.GetAllocatedBytesForCurrentThread(), isFound));
    }

    [Fact]
    public void A_smooth_cubic_in_four_dimensions_has_a_two_to_one_map_and_sheets_that_cover_it()
    {
        var shape = Shape.Fixed("""[Implicit("x, y, z, w", "x^3 + y^3 + z^3 + w^3 = 1")]""");
        Assert.Equal(2, shape.Constant<int>("MapDegree"));
        AssertOnShape(shape, Contract.Parameters(3, 100).Select(shape.Evaluate));
        Contract.RoundTrips(shape, Contract.Within(3, 10, -1.1, 1));
        Generated.AssertOnSheets(shape, Generated.CastRays(shape, 4, 100));
    }

    [Theory]
    [InlineData("x^3 + y^3 + z^3 + w^3 + 1", "x + y + z + w + 1", 27)]
    [InlineData("z = x^2", "w = x y", 0)]
    public void A_surface_of_degree_3_in_four_dimensions_is_mapped_through_its_projection(string first, string second, int realLines)
    {
        var shape = Shape.Fixed($"[Implicit(\"x, y, z, w\", \"{first}\", \"{second}\")]");
        Assert.Equal((1, realLines), (shape.Constant<int>("MapDegree"), shape.Has("RealLineCount") ? shape.Constant<int>("RealLineCount") : 0));
        var onLines = Enumerable.Range(0, realLines).Select(i => shape.Row("RealLine", i)).Where(line => line[8] == 0).Select(line => line[..4].Zip(line[4..], (p, d) => p + d).ToArray());
        AssertOnShape(shape, Contract.Within(2, 100, -2.1, 2).Select(shape.Evaluate).Concat(onLines));
        Contract.RoundTrips(shape, Contract.Within(2, 100, -2.1, 2));
    }

    [Fact]
    public void A_parametric_cubic_has_its_base_points_family_and_lines()
    {
        // Euler and Binet's solution of x³ + y³ + z³ = 1. Fermat's cubic is of family F4, with its real lines in x = 1, y = 1 and z = 1.
        const string Norm = "(u^2 + 3v^2)";
        const string Weight = $"/({Norm}^2 - (u - 3v))";
        var shape = Shape.Fixed($"[Parametric(\"u, v\", \"x = (1 - (u - 3v){Norm}){Weight}\", \"y = ((u + 3v){Norm} - 1){Weight}\", \"z = ({Norm}^2 - (u + 3v)){Weight}\")]");
        Assert.Equal("x^3 + y^3 + z^3 - 1", shape.Constant<string>("ImplicitEquation"));
        Assert.Equal((4, 3), (shape.Constant<int>("SchlafliFamily"), shape.Constant<int>("RealLineCount")));
        Assert.Equal(["(0, 0, 1)", "(0, 1, 0)", "(1, 0, 0)"], Enumerable.Range(0, 3).Select(i => Contract.Show(shape.Row("RealLine", i)[..3])).Order());
        Assert.Equal(1, shape.Constant<int>("RealBasePointCount"));
        Assert.Equal([1, 0, 1], shape.Row("BasePoint", 0));
    }

    [Theory]
    [InlineData("(x + y)(x^2 + y^2 + z^2 - 1)", "factors (x + y) and (x^2 + y^2 + z^2 - 1)")]
    [InlineData("x^3 + 2y^3 + 4z^3 = 6x y z", "splits over an extension")]
    [InlineData("x^3 + y^3 = z^3", "not rational")]
    [InlineData("4x y z + 2x^2 + 2y^2 + 2z^2 = 1", "family F5")]
    public void A_cubic_with_no_rational_map_is_told_why(string equation, string reason)
    {
        var diagnostic = Generated.OnlyDiagnostic($"[Implicit(\"x, y, z\", \"{equation}\")]");
        Assert.Equal("PG0014", diagnostic.Id);
        Assert.Contains(reason, diagnostic.Message, StringComparison.Ordinal);
    }

    private static void AssertCovered(Shape shape, int dimension, bool isRational)
    {
        var (points, parameters) = (Generated.CastRays(shape, dimension, 200), Enumerable.Range(0, 300).Select(seed => new Random(seed).Vector(dimension - 1, -3, 3)).ToList());
        Assert.Equal((isRational, !isRational), (shape.Has("Evaluate"), shape.Has("SquareRoot")));
        if (isRational)
        {
            AssertOnShape(shape, parameters.Append(new double[dimension - 1]).Select(shape.Evaluate));
            Assert.InRange(Contract.TypicalError(parameters, Contract.RoundTrips(shape, parameters)), 0, 1e-11);
            Contract.Finds(shape, points);
            Contract.Refuses(shape, [.. points.Take(20).Select(point => point.Zip(shape.Values("Gradient", point), (x, g) => x + (1e-4 * g / Sampling.Length(shape.Values("Gradient", point)))).ToArray())]);
            return;
        }

        var sheets = shape.Nested("SquareRoot");
        AssertOnShape(shape, parameters.Where(t => sheets.Values("Radicand", t)[0] >= 0).Select((t, i) => sheets.Evaluate([i % 2, .. t])));
        Generated.AssertOnSheets(shape, points);
    }

    /// <summary>The equations vanish to 1e-10 of the size of their terms, which their values in general directions measure.</summary>
    private static void AssertOnShape(Shape shape, IEnumerable<double[]> points) => Assert.All(points, point =>
    {
        var size = Enumerable.Range(0, 4).Max(seed => Sampling.Length(shape.Values("Implicit", [.. new Random(seed).Vector(point.Length).Select(x => x * (1 + Sampling.Length(point)))])));
        Assert.InRange(Sampling.Length(shape.Values("Implicit", point)), 0, 1e-10 * size);
    });
}
