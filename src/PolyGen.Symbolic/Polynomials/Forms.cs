using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Polynomials;

/// <summary>Between affine polynomials and homogeneous ones, whose weight is the last variable.</summary>
internal static class Forms
{
    public static Polynomial[] Variables(int count) => [.. Enumerable.Range(0, count).Select(i => Polynomial.Variable(count, i))];

    public static List<Monomial> Monomials(int variableCount, int degree) => [.. Monomial.UpToDegree(variableCount, degree).Where(monomial => monomial.Degree == degree)];

    public static Polynomial ToPolynomial(this Monomial monomial) => new(monomial.VariableCount, [new Term(1, monomial)]);

    public static Polynomial Homogenize(this Polynomial polynomial, int degree) =>
        new(polynomial.VariableCount + 1, polynomial.Terms.Select(term => term with { Monomial = new Monomial([.. term.Monomial.Exponents, degree - term.Monomial.Degree]) }));

    /// <summary>Sets one variable to 1 and removes it.</summary>
    public static Polynomial Dehomogenize(this Polynomial form, int variable) =>
        new(form.VariableCount - 1, form.Terms.Select(term => term with { Monomial = new Monomial(term.Monomial.Exponents.Where((_, i) => i != variable)) }));

    /// <summary>f(x + offset).</summary>
    public static Polynomial Translate(this Polynomial polynomial, IReadOnlyList<Rational> offset) => offset.All(entry => entry.IsZero) ? polynomial
        : polynomial.Compose([.. Variables(offset.Count).Zip(offset, (variable, entry) => variable + Polynomial.Constant(offset.Count, entry))]);

    public static Polynomial[] Gradient(this Polynomial polynomial) => [.. Enumerable.Range(0, polynomial.VariableCount).Select(polynomial.Derivative)];

    public static Rational CoefficientOf(this Polynomial polynomial, Monomial monomial) => polynomial.Terms.FirstOrDefault(term => term.Monomial.Equals(monomial)).Coefficient;

    public static Polynomial Combine(IEnumerable<Rational> weights, IReadOnlyList<Polynomial> polynomials) =>
        weights.Zip(polynomials, (weight, polynomial) => polynomial * weight).Aggregate((a, b) => a + b);

    /// <summary>The coordinates of a sum of vectors with polynomial weights.</summary>
    public static Polynomial[] Span(IReadOnlyList<Rational[]> vectors, IReadOnlyList<Polynomial> weights) =>
        [.. vectors[0].Select((_, k) => Combine(vectors.Select(vector => vector[k]), weights))];

    /// <summary>The symmetric matrix of a quadratic form.</summary>
    public static BilinearForm Polar(this Polynomial quadratic) =>
        new([.. quadratic.Gradient().Select(slope => slope.Gradient().Select(entry => entry.LeadingCoefficient / 2).ToArray())]);

    /// <summary>The gradient of a form at one point, times another.</summary>
    public static Polynomial Polar(this Polynomial form, IReadOnlyList<Polynomial> at, IReadOnlyList<Polynomial> toward) =>
        form.Gradient().Zip(toward, (slope, coordinate) => slope.Compose(at) * coordinate).Aggregate((a, b) => a + b);

    /// <summary>The polynomial in one variable with these coefficients, from degree 0 up.</summary>
    public static Polynomial Univariate(IEnumerable<Rational> coefficients) => new(1, coefficients.Select((coefficient, power) => new Term(coefficient, new Monomial([power]))));

    /// <summary>The coefficients, from degree 0 up, of a polynomial in which at most one variable occurs.</summary>
    public static Rational[] Dense(this Polynomial polynomial)
    {
        var coefficients = new Rational[polynomial.Degree + 1];
        foreach (var (coefficient, monomial) in polynomial.Terms)
        {
            coefficients[monomial.Degree] = coefficient;
        }

        return coefficients;
    }

    /// <summary>The product of the distinct factors of a polynomial that is not zero.</summary>
    public static Polynomial SquareFreePart(this Polynomial polynomial) =>
        polynomial.DivideExactly(PolynomialGcd.Of(polynomial.Gradient().Where(slope => !slope.IsZero).Prepend(polynomial)))!.PrimitivePart();
}
