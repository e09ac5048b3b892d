using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Parametric.Implicitization;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Tests;

public class ImplicitizationTests
{
    public static TheoryData<string> Hypersurfaces => [.. Reference.Parametric.Where(item => item.Implicit is not null).Select(item => item.Name)];

    public static TheoryData<string> ProperMaps => [.. Reference.Parametric.Where(item => item.MapDegree == 1).Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Hypersurfaces))]
    public void Fitting_and_the_resultant_both_give_the_reference_equation(string name)
    {
        var item = Reference.ParametricNamed(name);
        var (map, expected) = (item.Map(), Samples.Parse(item.Implicit!, string.Join(", ", item.Coordinates.Keys)));
        Assert.Equal(expected, SampleFit.Equation(map, Monomial.UpToDegree(map.Dimension, item.ImplicitDegree)));

        // The resultant may decline a map with base points, but must not be wrong about it.
        var resultant = MovingPlaneResultant.Equation(map, new MapDegrees(item.MapDegree, item.ImplicitDegree), 60);
        Assert.Equal(expected, resultant ?? (item.BasePoints ? expected : null));
    }

    [Theory]
    [InlineData("biquadratic", 8)]
    [InlineData("dense-cubic", 9)]
    [InlineData("dense-quartic", 16)]
    [InlineData("bicubic", 18)]
    public void Heavy_equations_have_the_polytopes_degree_and_vanish_on_the_shape(string name, int degree)
    {
        var map = Reference.ParametricNamed(name).Map();
        var equation = ImplicitEquation.Of(map);
        Assert.Equal(degree, equation.Degree);
        Assert.All(Enumerable.Range(2, 4), t => Assert.True(equation.Evaluate(map.At(1009 * t, (t * t) - 77)).IsZero));
    }

    [Fact]
    public void A_graph_of_high_degree_has_its_own_equation()
    {
        var height = new Random(1).Polynomial(2, 12).ToString(["u", "v"]);
        Assert.Equal(Samples.Parse($"{height} - z", "u, v, z").PrimitivePart(), ImplicitEquation.Of(ParametricMap.Parse(["u", "v"], ["u", "v", height])));
    }

    [Theory]
    [MemberData(nameof(ProperMaps))]
    public void Moving_planes_invert_every_proper_reference_shape(string name)
    {
        var map = Reference.ParametricNamed(name).Map();
        var planes = MovingPlanes.Find(map, MapDegrees.Of(map), 30)!;
        var parameters = new Random(1).Point(map.ParameterCount);
        Assert.Equal(parameters, planes.ToInversionMatrix().Inverse().Select(inverse => inverse.At(map.At(parameters))));
    }

    [Theory]
    [InlineData("u + v; (u + v)^2; 1/(u + v)", 1)]
    [InlineData("1; 2; 3", 0)]
    [InlineData("u; v; u v", 2)]
    public void The_image_dimension_is_the_rank_of_the_Jacobian(string coordinates, int dimension) =>
        Assert.Equal(dimension, MapDegrees.ImageDimension(ParametricMap.Parse(["u", "v"], coordinates.Split(';'))));

    [Fact]
    public void A_budget_counts_the_same_work_every_time_and_stops_at_its_limit()
    {
        var map = Reference.ParametricNamed("dense-cubic").Map();
        var spent = Spend(long.MaxValue, default);
        Assert.Equal(spent, Spend(2 * spent, default));
        Assert.Equal(spent - 1, Assert.Throws<WorkBudgetExceededException>(() => Spend(spent - 1, default)).Limit);
        Assert.Throws<OperationCanceledException>(() => Spend(long.MaxValue, new CancellationToken(canceled: true)));

        long Spend(long limit, CancellationToken cancellation)
        {
            using var budget = WorkBudget.Begin(limit, cancellation);
            ImplicitEquation.Of(map);
            return budget.Spent;
        }
    }
}
