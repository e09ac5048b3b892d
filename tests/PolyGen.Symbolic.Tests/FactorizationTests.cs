using PolyGen.Symbolic.Factoring;
using PolyGen.Symbolic.Polynomials;
using static PolyGen.Symbolic.Tests.Samples;

namespace PolyGen.Symbolic.Tests;

public class FactorizationTests
{
    [Theory]
    [InlineData("x^4 + 1", "x^4 + 1")]
    [InlineData("x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576")]
    [InlineData("x^4 + 4", "x^2 + 2*x + 2; x^2 - 2*x + 2")]
    [InlineData("x^6 - 1", "x + 1; x - 1; x^2 + x + 1; x^2 - x + 1")]
    [InlineData("x^3 + y^3 + z^3 - 3x y z", "x + y + z; x^2 - x*y - x*z + y^2 - y*z + z^2")]
    [InlineData("x^2 - 2y^2", "x^2 - 2*y^2")]
    [InlineData("6y z/5", "y; z")]
    [InlineData("7", "")]
    public void Known_factorizations_are_found(string polynomial, string factors) =>
        Assert.Equal(factors, string.Join("; ", Factorization.Of(Parse(polynomial)).Select(factor => factor.Polynomial.ToString(["x", "y", "z"]))));

    [Fact]
    public void The_cyclotomic_factors_of_a_binomial_have_the_degrees_of_Eulers_function() =>
        Assert.Equal([1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16], Factorization.Of(Parse("x^60 - 1", "x")).Select(factor => factor.Polynomial.Degree));

    [Theory]
    [InlineData(1, 7)]
    [InlineData(2, 3)]
    [InlineData(3, 2)]
    public void Planted_factors_come_back_with_their_powers(int variables, int degree)
    {
        var random = new Random(variables);
        for (var trial = 0; trial < 5; trial++)
        {
            // Irreducible by Eisenstein's criterion at 11, as polynomials in the first variable.
            var planted = Enumerable.Range(1, 3).Select(i => new Factor(
                ((Polynomial.Variable(variables, 0).Pow(degree + (i / 3)) * (i + 1)) + (random.Polynomial(variables, degree - 1) * 11)).PrimitivePart(),
                1 + (i % 2 * (trial % 3)))).ToHashSet();
            var product = planted.Aggregate(Polynomial.Constant(variables, random.Fraction()), (rest, factor) => rest * factor.Polynomial.Pow(factor.Multiplicity));
            Assert.Equal(planted, Factorization.Of(product).ToHashSet());
        }
    }
}
