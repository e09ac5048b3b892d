using PolyGen.Symbolic.Parametric;

namespace PolyGen.Symbolic.Tests;

public class RationalCurvesTests
{
    public static TheoryData<string> Curves => [.. Reference.Parametric.Where(item => item.Parameters.Length == 1).Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Curves))]
    public void A_curve_is_a_faithful_one_composed_with_a_function_of_its_map_degree(string name)
    {
        var item = Reference.ParametricNamed(name);
        var (proper, parameter) = RationalCurves.Reparameterize(item.Map());
        Assert.Equal((item.MapDegree == 1, true, item.MapDegree), (RationalCurves.IsFaithful(item.Map()), RationalCurves.IsFaithful(proper), parameter.Degree));
        Assert.All(new Random(1).Point(5), t => Assert.Equal(item.Map().At(t), proper.At(parameter.At(t))));
    }

    [Theory]
    [InlineData("2t/(1 + t^2); (1 - t^2)/(1 + t^2)", "1")]
    [InlineData("t; 2t + 1", "1")]
    [InlineData("t^2; t^3", "t")]
    [InlineData("t^2 - 1; t^3 - t", "t^2 - 1")]
    [InlineData("t^2 + 1; t^3 + t", "t^2 + 1")]
    [InlineData("3t/(1 + t^3); 3t^2/(1 + t^3)", "t")]
    [InlineData("t^2; t^4 + t", "1")]
    [InlineData("t^2 - 1; t^3 - t; t", "1")]
    [InlineData("t^2 - 1; t^3 - t; t^4", "t^2 - 1")]
    [InlineData("1; t^2 - 4; t^3 - 4t", "t^2 - 4")]
    [InlineData("t^2; t^4", "0")]
    public void Singular_parameters_are_those_of_nodes_and_cusps(string coordinates, string expected) =>
        Assert.Equal(expected, RationalCurves.SingularParameters(ParametricMap.Parse(["t"], coordinates.Split(';'))).ToString(["t"]));
}
