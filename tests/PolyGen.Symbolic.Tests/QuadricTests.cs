using System.Numerics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.NumberTheory;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Varieties;
using static PolyGen.Symbolic.Tests.Samples;

namespace PolyGen.Symbolic.Tests;

public class QuadricTests
{
    [Theory]
    [InlineData("x, y", "x^2 + y^2 - 1", true, false)]
    [InlineData("x, y", "x^2 + y^2 - 3", false, false)]
    [InlineData("x, y", "x^2 + 23y^2 - 3", true, false)]
    [InlineData("x, y", "x^2 + y^2 - 1000000000000037*1000033", true, false)]
    [InlineData("x, y", "x y - 1", true, false)]
    [InlineData("x, y", "x^2 - 991y^2 - 2", true, false)]
    [InlineData("x, y", "(x + 2y)^2 - x + 7", true, true)]
    [InlineData("x, y, z", "x^2 + y^2 + z^2 - 7", false, false)]
    [InlineData("x, y, z", "x^2 + y^2 + z^2 - 1000003", true, false)]
    [InlineData("x, y, z", "x^2 + y^2 - z^2 - 1", true, true)]
    [InlineData("x, y, z", "x^2 + y^2 - z^2 + 1", true, false)]
    [InlineData("x, y, z", "x^2 + 3y^2 - z", true, true)]
    [InlineData("x, y, z", "x y - z + x", true, true)]
    [InlineData("x, y, z", "(x - 1)^2 + y^2 - 2z^2", true, true)]
    [InlineData("x, y, z", "x^2 + y^2 - 3z^2", false, true)]
    [InlineData("x, y, z", "(x + z)^2 + y^2 - 3", false, false)]
    [InlineData("x, y, z", "x^2 - y", true, true)]
    [InlineData("x, y, z", "x + 2y - z - 3", true, true)]
    [InlineData("x, y, z, w", "x^2 + y^2 + z^2 + w^2 - 7", true, false)]
    public void The_field_and_the_kind_of_map_are_the_best_possible(string variables, string text, bool isRational, bool isPolynomial)
    {
        var result = AssertParameterizes(Parse(text, variables));
        Assert.Equal((isRational, isPolynomial, true), (result.Radicand == 1, result.Map.Denominator.IsConstant, result.IsFieldLeast));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void Random_quadrics_through_a_rational_point_are_parameterized_over_the_rationals(int dimension)
    {
        var random = new Random(dimension);
        for (var trial = 0; trial < 25; trial++)
        {
            var (equation, point) = (random.Polynomial(dimension, 2, trial % 2 == 0 ? 1 : 0.8), Enumerable.Range(0, dimension).Select(_ => random.Fraction(9)).ToArray());
            equation -= Polynomials.Polynomial.Constant(dimension, equation.Evaluate(point));
            if (Factoring.Factorization.Of(equation) is [{ Multiplicity: 1 }])
            {
                Assert.Equal(1, AssertParameterizes(equation).Radicand);
                AssertParameterizes(equation, point);
            }
        }
    }

    [Theory]
    [InlineData("x^2 + y^2 + z^2 - 9", 1, 2, 2)]
    [InlineData("x^2 + y^2 - z", 1, 2, 5)]
    [InlineData("x^2 + y^2 - z^2", 3, 4, 5)]
    public void Large_parameters_tend_to_the_chosen_point(string equation, params int[] point)
    {
        var map = AssertParameterizes(Parse(equation), [.. point.Select(x => (Rational)x)]).Map;
        Assert.InRange(Sampling.Distance(map.At(1_000_000_000, 2_000_000_000).Select(x => x.ToDouble()), point.Select(x => (double)x)), 0, 1e-6);
    }

    [Theory]
    [InlineData("x y", "pair of intersecting planes")]
    [InlineData("x^2 - 2", "pair of parallel planes")]
    [InlineData("(x + y)^2", "double plane")]
    [InlineData("x^2 + y^2 + z^2 + 1", "no real point")]
    [InlineData("x^2 + y^2 + (z - 1)^2", "single point")]
    [InlineData("x^2 + y^2", "a line")]
    public void A_quadric_with_no_single_real_sheet_says_why(string equation, string reason) =>
        Assert.Contains(reason, Assert.Throws<NoParameterizationException>(() => Quadrics.Parameterize(Parse(equation))).Message, StringComparison.Ordinal);

    [Fact]
    public void Factors_too_large_to_find_leave_the_field_undecided()
    {
        var semiprime = ((BigInteger.One << 521) - 1) * ((BigInteger.One << 607) - 1);
        Assert.False(AssertParameterizes(Parse($"x^2 + y^2 - {semiprime}", "x, y")).IsFieldLeast);
    }

    [Fact]
    public void Sums_of_squares_follow_Fermat_Legendre_and_Lagrange()
    {
        for (var n = 1; n < 200; n++)
        {
            var isTwoSquares = Enumerable.Range(0, 15).Any(x => Enumerable.Range(0, 15).Any(y => (x * x) + (y * y) == n));
            var isThreeSquares = (n >> (2 * (BitOperations.TrailingZeroCount(n) / 2))) % 8 != 7;
            Assert.Equal([isTwoSquares, isThreeSquares, true], new[] { 2, 3, 4 }.Select(count => HasZero([.. Enumerable.Repeat((Rational)1, count), -n])));
        }
    }

    [Fact]
    public void A_ternary_form_has_a_zero_just_if_it_has_one_within_Holzers_bound()
    {
        var (random, range) = (new Random(1), Enumerable.Range(0, 31).ToArray());
        for (var trial = 0; trial < 150; trial++)
        {
            var (a, b, c) = (random.Next(1, 31), random.Next(1, 31), -random.Next(1, 31));
            Assert.Equal(range.Any(x => range.Any(y => range.Skip(1).Any(z => (a * x * x) + (b * y * y) + (c * z * z) == 0))), HasZero([a, b, c]));
        }
    }

    private static bool HasZero(Rational[] form)
    {
        var zero = DiagonalForm.FindZero(form);
        Assert.True(zero is null || (zero.Any(x => !x.IsZero) && zero.Select((x, i) => form[i] * x * x).Aggregate((a, b) => a + b).IsZero));
        return zero is not null;
    }

    private static Parameterization AssertParameterizes(Polynomials.Polynomial equation, Rational[]? from = null)
    {
        var result = Quadrics.Parameterize(equation, from);
        Assert.True(result.Satisfies(equation), equation.ToString());
        Assert.Equal(new MapDegrees(1, equation.Degree), MapDegrees.Of(result.Approximate(64)));
        return result;
    }
}
