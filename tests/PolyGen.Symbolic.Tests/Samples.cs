using System.Numerics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Parsing;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Tests;

internal static class Samples
{
    public static Rational Fraction(this Random random, int bound = 1000) => new(random.Next(-bound, bound), random.Next(1, bound));

    public static Rational[] Point(this Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => random.Fraction())];

    public static BigInteger Integer(this Random random, int bytes) => new([.. Enumerable.Range(0, bytes).Select(_ => (byte)random.Next(256))]);

    /// <summary>Small integer coefficients on about <paramref name="density"/> of the monomials, and always on the last.</summary>
    public static Polynomial Polynomial(this Random random, int variables, int degree, double density = 1) => new(
        variables,
        Monomial.UpToDegree(variables, degree).Reverse().Where((_, i) => i == 0 || random.NextDouble() < density).Select(monomial => new Term(random.Next(1, 10) * (random.Next(2) == 0 ? 1 : -1), monomial)));

    public static Polynomial Parse(string text, string variables = "x, y, z") => ExpressionParser.Parse(text, variables.Split(", ")).Numerator;

    public static ParametricMap Map(this ParametricCase item) => ParametricMap.Parse(item.Parameters, item.Coordinates.Values);

    public static Rational At(this RationalFunction function, params Rational[] point) => function.Numerator.Evaluate(point) / function.Denominator.Evaluate(point);

    public static Rational[] At(this ParametricMap map, params Rational[] parameters) => [.. map.Coordinates.Select(coordinate => coordinate.At(parameters))];
}
