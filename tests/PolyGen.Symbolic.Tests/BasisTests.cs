using PolyGen.Symbolic.Bases;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Tests;

public class BasisTests
{
    [Theory]
    [InlineData(6, 1, 5)]
    [InlineData(10, 2, 3)]
    [InlineData(10, 3, 2)]
    [InlineData(12, 1, 2, 1, 3)]
    [InlineData(18, 2, 2, 1, 2)]
    public void Bernstein_functions_sum_to_one_and_conversions_round_trip(int count, params int[] simplices)
    {
        var (basis, random) = (new BernsteinBasis([.. simplices.Chunk(2).Select(pair => (pair[0], pair[1]))]), new Random(1));
        Assert.Equal(Polynomial.Constant(basis.VariableCount, 1), basis.ToPower([.. Enumerable.Repeat((Rational)1, count)]));
        Rational[] coefficients = [.. Enumerable.Range(0, count).Select(_ => new Rational(random.Next(-9, 9), random.Next(1, 9)))];
        Assert.Equal(coefficients, basis.FromPower(basis.ToPower(coefficients)));

        // Linear precision: the coefficients of a variable are its index over the degree.
        Assert.Equal(basis.Indices.Select(index => new Rational(index[0], simplices[1])), basis.FromPower(Polynomial.Variable(basis.VariableCount, 0)));
        Assert.Throws<ArgumentException>(() => basis.FromPower(Polynomial.Variable(basis.VariableCount, 0).Pow(9)));
    }

    [Fact]
    public void B_splines_convert_to_and_from_the_other_bases()
    {
        var uniform = new BSplineBasis(3, Enumerable.Range(0, 8).Select(i => (Rational)i));
        Assert.Equal([4, 4, 2, 1], uniform.ToBernstein(3, [0, 6, 0, 0]).Select(value => (int)value.Numerator));
        Assert.Equal([0, 6, 0, 0], uniform.FromBernstein(3, [4, 4, 2, 1]).Select(value => (int)value.Numerator));

        var uneven = new BSplineBasis(2, [0, 0, 0, 1, 1, 4, 6, 6, 6]);
        var square = Polynomial.Variable(1, 0).Pow(2);
        Assert.Equal([0, 0, 1, 4, 24, 36], uneven.FromPower(square).Select(value => (int)value.Numerator));
        Assert.Equal(square, uneven.ToPower(4, uneven.FromPower(square)));
    }
}
