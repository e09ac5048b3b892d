using PolyGen.Symbolic.Curves.Local;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Varieties;

namespace PolyGen.Symbolic.Tests;

public class LocalFormTests
{
    private static readonly Rational Step = new(1, 512);

    // The residual of an error t^(n + 1) has that order plus the gradient's, which is given for each curve.
    [Theory]
    [InlineData("x^3 + y^3 + x y + x^2 + x - 2y", 1, 0)]
    [InlineData("y^2 - x^3 - x^2", 2, 1)]
    [InlineData("y^2 - 2x^2 - x^3", 2, 1)]
    [InlineData("x^4 + x^2 y^2 - 2x^2 y - x y^2 + y^2", 1, 5)]
    [InlineData("2x^4 + y^4 - 3x^2 y - 2y^3 + y^2 + x^5", 2, 2)]
    public void The_residual_of_a_branch_falls_at_the_rate_that_its_order_implies(string text, int count, int gradientOrder)
    {
        var curve = new CompleteIntersection([Samples.Parse(text, "x, y")]);
        foreach (var order in new[] { 5, 6, 9 })
        {
            var branches = LocalParameterization.At(curve, BirationalProjection.Find(curve)!, [0, 0], order, new Rational(1, 1_000_000));
            Assert.Equal(count, branches.Count);
            Assert.All(branches, branch => Assert.InRange(Rate(t => curve.Equations[0].Evaluate([.. branch.Offsets.Select(offset => offset.At(t))])) - gradientOrder, order + 0.9, order + 2.1));
        }
    }

    // An equation is a product over the sheets of its branch, and each of the others vanishes too.
    [Theory]
    [InlineData(1, "t + t^2", "t/(1 + t^3) - t^2")]
    [InlineData(2, "t^2 + t^5", "t^3 + t^4")]
    [InlineData(2, "t^2/(1 - t)", "t^4 + 3t^5")]
    [InlineData(4, "t^4", "t^6 + t^7")]
    [InlineData(2, "3 + t^3", "2t^2 + t^3", "t^5 - 1")]
    [InlineData(1, "t^6 + t^7", "t^10", "t^15")]
    public void Local_equations_and_the_local_inverse_hold_to_their_order(int sheets, params string[] coordinates)
    {
        const int Order = 7;
        var map = ParametricMap.Parse(["t"], coordinates);
        var form = LocalImplicitization.At(map, 0, Order);
        Assert.Equal(coordinates.Length - 1, form.Equations.Count);
        Assert.All(form.Equations, equation => Assert.True(Rate(t => equation.Evaluate(Offsets(t))) > Order + sheets - 0.1));
        Assert.True(Rate(t => form.Inverse.At(form.Uniformizer.At(Offsets(t))) - t) > Order + 0.9);

        Rational[] Offsets(Rational t) => [.. map.At(t).Zip(form.Centre, (x, centre) => x - centre)];
    }

    /// <summary>The power of t at which a function vanishes; infinite if it is zero.</summary>
    private static double Rate(Func<Rational, Rational> function) => function(Step / 2).IsZero ? double.PositiveInfinity : Math.Log2((function(Step) / function(Step / 2)).Abs().ToDouble());
}
