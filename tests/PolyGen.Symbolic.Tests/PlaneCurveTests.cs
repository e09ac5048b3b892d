using PolyGen.Symbolic.Curves;
using PolyGen.Symbolic.Factoring;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Varieties;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Tests;

public class PlaneCurveTests
{
    public static TheoryData<string> Cases => [.. Reference.PlaneCurves.Select(item => item.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_reference_curve_has_its_genus_singular_points_and_field(string name)
    {
        var item = Reference.PlaneCurves.Single(item => item.Name == name);
        var curve = new PlaneCurve(Samples.Parse(item.Equation, "x, y"));
        AssertInvariants(item, curve);
        Assert.Equal(item.HasRealBranch, PlaneCurve.HasRealBranch(curve.Equation));
        Assert.Equal(item.IsIrreducible, Factorization.Of(curve.Equation).Count == 1);
        Assert.Equal(
            item.RealAffineSingularPoints.Select(point => (Math.Round(point.At[0], 12) + 0, Math.Round(point.At[1], 12) + 0, point.Multiplicity, point.Delta, point.RealBranches)),
            curve.RealSingularPoints().Select(point => (Math.Round(point.At[0].ToDouble(), 12), Math.Round(point.At[1].ToDouble(), 12), point.Tree!.Multiplicity, point.Tree.Delta, point.BranchCount)));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Those_facts_survive_a_projective_change_of_coordinates(string name)
    {
        var (item, random) = (Reference.PlaneCurves.Single(item => item.Name == name), new Random(name.Length));
        var equation = Samples.Parse(item.Equation, "x, y");
        var change = Enumerable.Range(0, 100).Select(_ => new[] { random.Polynomial(2, 1), random.Polynomial(2, 1), random.Polynomial(2, 1) })
            .First(forms => Modular.RationalNullSpace.Of(forms).Length == 0);
        AssertInvariants(item, new PlaneCurve(equation.Homogenize(equation.Degree).Compose(change)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(7)]
    public void A_random_rational_curve_comes_back_from_its_equation_no_larger_than_it_was(int degree)
    {
        var random = new Random(degree);
        for (var trial = 0; trial < 3; trial++)
        {
            var denominator = trial == 0 ? Polynomial.Constant(1, 1) : random.Polynomial(1, degree);
            var given = new ParametricMap(1, [new(random.Polynomial(1, degree), denominator), new(random.Polynomial(1, degree), denominator)]);
            var curve = new PlaneCurve(ImplicitEquation.Of(given));
            Assert.Equal(0, curve.Genus);

            var found = AssertProper(curve);
            Assert.Equal((1, trial == 0), (found.Radicand, found.Map.Denominator.IsConstant));
            Assert.InRange(found.Map.Table.SelectMany(row => row).Max(entry => entry.LeadingCoefficient.Abs().ToDouble()), 0, 1000);
        }
    }

    [Fact]
    public void The_tree_of_a_point_lists_its_multiplicities()
    {
        // The Euclidean algorithm on (5, 13) gives 5, 5, 3, 2.
        var tree = new PlaneCurve(Samples.Parse("y^5 - x^13", "x, y")).RealSingularPoints().Single().Tree!;
        Assert.Equal([5, 5, 3, 2], Chain(tree));
        Assert.Equal((5 - 1) * (13 - 1) / 2, tree.Delta);

        static IEnumerable<int> Chain(InfinitelyNearPoint point) => point.Neighbours.SelectMany(Chain).Prepend(point.Multiplicity);
    }

    [Theory]
    [InlineData("x^4 + y^4 + 1", false)]
    [InlineData("x^4 + y^4 + x^2 y^2", false)]
    [InlineData("(x - 7)^4 + (y - 3)^4 - 1e-30", true)]
    [InlineData("(x^2 - 2)(y^2 + 1)", true)]
    public void A_real_branch_is_found_however_small(string text, bool expected) => Assert.Equal(expected, PlaneCurve.HasRealBranch(Samples.Parse(text, "x, y")));

    [Fact]
    public void The_budget_and_cancellation_stop_the_analysis()
    {
        var septic = Samples.Parse(Reference.PlaneCurves.Single(item => item.Name.Contains("septic", StringComparison.Ordinal)).Equation, "x, y");
        using (WorkBudget.Begin(1_000_000))
        {
            Assert.False(WorkBudget.TryWithin(1000, () => new PlaneCurve(septic), out _));
            Assert.Throws<WorkBudgetExceededException>(() => new PlaneCurve(septic));
        }

        using var cancelled = WorkBudget.Begin(long.MaxValue, new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => WorkBudget.TryWithin(1000, () => new PlaneCurve(septic), out _));
    }

    private static void AssertInvariants(PlaneCurveCase item, PlaneCurve curve)
    {
        Assert.Equal((item.Genus, item.AbsolutelyIrreducible), (curve.Genus, curve.ComponentCount == 1));
        Assert.Equal(item.SingularPoints, new SingularTotals(curve.Singularities.Sum(point => point.ConjugateCount), curve.Singularities.Sum(point => point.ConjugateCount * point.Tree.Delta)));
        if (item is { Genus: 0, HasRealBranch: true })
        {
            Assert.Equal(item.IsRationalOverQ, AssertProper(curve).Radicand == 1);
        }
        else if (item.Genus == 0)
        {
            Assert.Throws<NoParameterizationException>(() => CurveParameterization.Of(curve));
        }
    }

    private static Parameterization AssertProper(PlaneCurve curve)
    {
        var found = CurveParameterization.Of(curve);
        Assert.True(found.Satisfies(curve.Equation) && found.Radicand > (Rational)0);
        Assert.Equal(new MapDegrees(1, curve.Degree), MapDegrees.Of(found.Approximate(64)));
        return found;
    }
}
