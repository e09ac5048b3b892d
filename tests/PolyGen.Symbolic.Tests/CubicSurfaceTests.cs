using PolyGen.Symbolic.Cubics;
using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Varieties;

namespace PolyGen.Symbolic.Tests;

public class CubicSurfaceTests
{
    public static TheoryData<string> Cases => [.. Reference.CubicSurfaces.Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_reference_surface_has_its_lines_and_family_in_any_affine_coordinates(string name)
    {
        var (item, random) = (Reference.CubicSurfaces.Single(item => item.Name == name), new Random(name.Length));
        var change = Enumerable.Range(0, 100).Select(_ => new[] { random.Polynomial(3, 1), random.Polynomial(3, 1), random.Polynomial(3, 1) })
            .First(forms => RationalNullSpace.Of([.. forms, Polynomial.Constant(3, 1)]).Length == 0);
        foreach (var equation in new[] { Samples.Parse(item.Equation), Samples.Parse(item.Equation).Compose(change) })
        {
            var cubic = new CubicHypersurface(equation);
            Assert.Equal((item.ComplexLines, item.RealLines, item.FamilyNumber), (cubic.LineCount, cubic.RealLines().Count, cubic.Family));
            AssertLinesAndMap(equation, cubic);
        }

        var lines = CubicLines.Of(Samples.Parse(item.Equation).Homogenize(3))!;
        Assert.Equal(item.RationalLines, lines.Real.Count(index => lines[index].IsExact));
    }

    [Fact]
    public void Random_smooth_cubics_have_27_15_7_or_3_real_lines()
    {
        var random = new Random(8);
        for (var trial = 0; trial < 8; trial++)
        {
            var equation = random.Polynomial(3, 3);
            var cubic = new CubicHypersurface(equation);
            Assert.Equal((27, new[] { 27, 15, 7, 3, 3 }[cubic.Family!.Value - 1]), (cubic.LineCount, cubic.RealLines().Count));
            AssertLinesAndMap(equation, cubic);
        }
    }

    // Cayley's cubic, with its four nodes opened into necks or parted.
    [Theory]
    [InlineData("1 + 1e-20", 1)]
    [InlineData("1 - 1e-20", 5)]
    public void A_surface_that_is_all_but_singular_gets_its_true_family(string level, int family) =>
        Assert.Equal(family, new CubicHypersurface(Samples.Parse($"x^2 + y^2 + z^2 + 2x y z - ({level})")).Family);

    [Fact]
    public void The_real_base_points_of_plane_cubics_tell_the_family_of_their_image()
    {
        // The cubics through six points, as the 3 × 3 minors of a matrix of linear forms.
        var (random, families) = (new Random(3), new HashSet<int>());
        for (var trial = 0; trial < 6; trial++)
        {
            var matrix = Enumerable.Range(0, 3).Select(_ => Enumerable.Range(0, 4).Select(_ => random.Polynomial(2, 1)).ToArray()).ToArray();
            var minors = Enumerable.Range(0, 4).Select(k => PolynomialDeterminant.Of(2, matrix.Select(row => row.Where((_, j) => j != k)))).ToArray();
            var map = new ParametricMap(2, minors.Take(3).Select(minor => new RationalFunction(minor, minors[3])));
            var points = BasePoints.Of(map);
            Assert.Equal((6, 4 - (points.Real.Count / 2)), (points.Count, new CubicHypersurface(ImplicitEquation.Of(map)).Family));
            families.Add(points.Real.Count);
        }

        Assert.True(families.Count > 1);
    }

    [Theory]
    [InlineData("x, y, z", "x^2 - y^2 z", CubicConstruction.DoublePoint)]
    [InlineData("x, y, z", "z - x^3 - x y", CubicConstruction.DoublePoint)]
    [InlineData("x, y, z", "(x^2 - 2) z + y^2 - 3z^2 + y z^2 + y^3", CubicConstruction.DoublePoint)]
    [InlineData("x, y, z", "(y - 1)^2 z - x^3 - x^2 z", CubicConstruction.DoublePoint)]
    [InlineData("x, y, z", "(y + z)^2 - x^3", CubicConstruction.DoublePoint)]
    [InlineData("x, y, z", "(x^2 + 1) z + y^2 - 3z^2 + y z^2 + y^3", CubicConstruction.ConjugateSkewLines)]
    [InlineData("x, y, z, w", "x y - z w + x^3 + y^3 + z^3 + 2w^3", CubicConstruction.DoublePoint)]
    [InlineData("x, y, z, w", "x^3 + y^3 + z^3 + w^3", CubicConstruction.ConjugateSkewLines)]
    [InlineData("x, y, z, w", "x^3 + y^3 + z^3 + w^3 - 1", CubicConstruction.Tangents)]
    [InlineData("x, y, z, w, s", "x^3 + y^3 + z^3 + w^3 + s^3 + x y s - 2", CubicConstruction.Tangents)]
    public void Singular_ruled_and_higher_cubics_get_a_map_onto_them(string variables, string text, CubicConstruction construction)
    {
        var equation = Samples.Parse(text, variables);
        var found = new CubicHypersurface(equation).Parameterize();
        Assert.Equal((construction, equation.VariableCount - 1), (found.Construction, MapDegrees.ImageDimension(found.Map)));
        AssertMap(equation, found);
    }

    [Theory]
    [InlineData("(x + y)(x^2 + y^2 + z^2 - 1)")]
    [InlineData("x^3 - 2")]
    [InlineData("x^3 - 2(y + z)^3")]
    [InlineData("x^3 + 2y^3 + 4z^3 - 6x y z")]
    public void Planes_are_recognised_over_any_field(string text) => Assert.False(new CubicHypersurface(Samples.Parse(text)).IsIrreducible);

    private static void AssertLinesAndMap(Polynomial equation, CubicHypersurface cubic)
    {
        var form = equation.Homogenize(3);
        Assert.Equal(cubic.RealLines().Count, cubic.RealLines().Select(line => string.Join(" ", line.Point.Concat(line.Direction).Select(x => x.Round(40)))).Distinct().Count());
        Assert.All(cubic.RealLines(), line => Assert.All([-1, 0, 1, 2], t => AssertZero(form, [.. BilinearForm.AddMultiple(line.Point, t, line.Direction), line.IsAtInfinity ? 0 : 1])));
        if (cubic.Family == 5)
        {
            Assert.Throws<NoParameterizationException>(cubic.Parameterize);
            return;
        }

        var found = cubic.Parameterize();
        AssertMap(equation, found);
        if (cubic.Family is { } family)
        {
            Assert.Equal(family == 4 ? CubicConstruction.ConjugateSkewLines : CubicConstruction.RealSkewLines, found.Construction);
            Assert.InRange(found.MissedLines.Count, family == 1 ? 5 : 1, family == 1 ? 5 : family == 2 ? 3 : 1);
        }
    }

    private static void AssertMap(Polynomial equation, CubicMap found)
    {
        Assert.True(!found.IsExact || new Parameterization(found.Map, 1).Satisfies(equation));
        AssertZero(equation.Homogenize(3), [.. found.Map.At(new Random(1).Point(found.Map.ParameterCount)), 1]);
        if (found.MapDegree == 1)
        {
            Assert.Equal(new MapDegrees(1, 3), MapDegrees.Of(found.Map));
        }
    }

    private static void AssertZero(Polynomial form, Rational[] point) =>
        Assert.InRange(form.Evaluate(point).Abs().ToDouble(), 0, 1e-28 * form.Terms.Max(term => term.Coefficient.Abs()).ToDouble() * Math.Pow(point.Max(x => x.Abs()).ToDouble(), 3));
}
