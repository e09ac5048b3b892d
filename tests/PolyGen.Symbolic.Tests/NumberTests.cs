using System.Globalization;
using System.Numerics;
using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Tests;

public class NumberTests
{
    [Fact]
    public void Fractions_form_an_ordered_field_in_lowest_terms()
    {
        Assert.Equal("-3/4", new Rational(6, -8).ToString());
        Assert.Equal(default, new Rational(0, -5));
        Assert.Throws<DivideByZeroException>(() => new Rational(1, 0));
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var (a, b, c) = (random.Fraction(), random.Fraction(), random.Fraction().Abs() + 1);
            Assert.Equal((a * c) + (b * c), (a + b) * c);
            Assert.Equal(a, (a - b + b) * c.Pow(3) * c.Pow(-2) / c);
            Assert.Equal(a < b, a.ToDouble() < b.ToDouble());
        }
    }

    [Fact]
    public void Rounding_to_a_double_agrees_with_the_frameworks_parser()
    {
        var random = new Random(2);
        var cases = Enumerable.Range(0, 2000).Select(_ => (random.Integer(random.Next(1, 12)), random.Next(-345, 310))).Concat([((BigInteger.One << 53) + 1, 0), ((BigInteger.One << 53) + 3, 0)]);
        foreach (var (digits, exponent) in cases)
        {
            var expected = double.Parse($"{digits}e{exponent}", CultureInfo.InvariantCulture);
            Assert.Equal(expected, (digits * ((Rational)10).Pow(exponent)).ToDouble());
            Assert.True(double.IsInfinity(expected) || Rational.FromDouble(expected).ToDouble() == expected);
        }
    }

    [Fact]
    public void The_fields_are_prime_and_their_arithmetic_is_that_of_integers()
    {
        foreach (var field in PrimeField.Sequence().Take(8))
        {
            Assert.DoesNotContain(Enumerable.Range(2, 46_400), divisor => field.Prime % divisor == 0);
            uint[] a = [.. field.RandomVector(50), 0, field.Prime - 1], b = [.. field.RandomVector(50), field.Prime - 1, field.Prime - 1];
            var factor = field.NextRandom();
            var expected = a.Zip(b, (x, y) => field.Reduce(x + (factor * (BigInteger)y))).ToArray();
            field.AddMultiple(a, factor, b);
            Assert.Equal(expected, a);
            Assert.All(b, value => Assert.Equal(1u, field.Multiply(value, field.Invert(value))));
        }
    }

    [Fact]
    public void Fractions_are_recovered_from_their_images()
    {
        var random = new Random(3);
        foreach (var bytes in new[] { 1, 5, 60 })
        {
            Rational[] values = [0, .. Enumerable.Range(0, 6).Select(_ => new Rational(random.Integer(bytes), BigInteger.Abs(random.Integer(bytes)) + 1))];
            Assert.Equal(values, RationalLifting.Lift(PrimeField.Sequence(), field => [.. values.Select(field.Reduce)]));
        }
    }
}
