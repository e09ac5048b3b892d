using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Tests;

public class SubresultantMatrixTests
{
    public static TheoryData<string> Cases => [.. Reference.Parametric.Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Volume_size_rank_and_properness_match_the_reference(string name)
    {
        var item = Reference.ParametricNamed(name);
        var matrix = new SubresultantMatrix(item.Map());
        Assert.Equal(item.NormalizedVolume, matrix.Polytope.NormalizedVolume);
        Assert.Equal((item.MatrixRows ?? matrix.Rows, item.MatrixColumns ?? matrix.Columns, item.MatrixRank ?? matrix.RankOnShape()), (matrix.Rows, matrix.Columns, matrix.RankOnShape()));

        // Theorem 3.2 and Proposition 3.5 hold without base points; with them the volume is too large.
        var degrees = MapDegrees.Of(item.Map());
        Assert.Equal(item.BasePoints, degrees.MapDegree * degrees.GeometricDegree != matrix.Polytope.NormalizedVolume);
        Assert.True(item.BasePoints || matrix.PassesPropernessTest() == (item.MapDegree == 1));
    }

    [Fact]
    public void The_circle_has_the_papers_matrix_and_inverse()
    {
        var matrix = new SubresultantMatrix(Reference.ParametricNamed("buse-dandrea-circle").Map());
        Assert.Equal(["x, y - 1", "-2, 0", "x, y + 1"], matrix.Entries().Select(row => string.Join(", ", row.Select(entry => entry.ToString(["x", "y"])))));
        Assert.Equal("x/(y + 1)", matrix.Inverse()![0].ToString(["x", "y"]));
    }

    [Fact]
    public void The_rank_test_misjudges_Example_7_1_because_of_its_base_points()
    {
        var map = Reference.ParametricNamed("buse-dandrea-example-7-1").Map();
        var matrix = new SubresultantMatrix(map);
        Assert.Equal((43, 51, 35, 1), (matrix.Rows, matrix.Columns, matrix.RankOnShape(), MapDegrees.Of(map).MapDegree));
        Assert.Null(matrix.Inverse());
    }

    [Theory]
    [InlineData("buse-dandrea-example-6-1")]
    [InlineData("buse-dandrea-example-6-2")]
    [InlineData("buse-dandrea-example-6-3")]
    [InlineData("folium-of-descartes")]
    [InlineData("polynomial-trefoil")]
    [InlineData("bilinear-patch")]
    [InlineData("whitney-umbrella")]
    [InlineData("plane")]
    public void Ratios_of_minors_undo_the_map(string name) => AssertInverts(Reference.ParametricNamed(name).Map());

    [Theory]
    [InlineData("t", "(1 + 2t)/(3 - t); 5/(3 - t)")]
    [InlineData("u, v", "u; u v; 1 + u + u v")]
    [InlineData("a, b, c", "a + b; b + c; a - c + 1; a + 2b + 5c")]
    [InlineData("a, b, c", "a + b c; b; c; a - 3b c")]
    public void Linear_maps_and_more_parameters_invert_too(string parameters, string coordinates) => AssertInverts(ParametricMap.Parse(parameters.Split(", "), coordinates.Split(';')));

    [Fact]
    public void The_universal_matrix_is_solved_once_for_every_member()
    {
        var quadratics = new SubresultantMatrix(ParametricMap.Generic(Monomial.UpToDegree(2, 2), 3));
        Assert.Equal((10, 9, true), (quadratics.Rows, quadratics.Columns, quadratics.PassesPropernessTest()));

        var conics = ParametricMap.Generic(Monomial.UpToDegree(1, 2), 2);
        var member = new Random(1).Point(1 + 9);
        Assert.Equal(member[0], new SubresultantMatrix(conics).Inverse()![0].At([.. conics.At(member), .. member[1..]]));
    }

    private static void AssertInverts(ParametricMap map)
    {
        var parameters = new Random(1).Point(map.ParameterCount);
        Assert.Equal(parameters, new SubresultantMatrix(map).Inverse()!.Select(inverse => inverse.At(map.At(parameters))));
    }
}
