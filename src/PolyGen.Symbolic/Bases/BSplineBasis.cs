using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Bases;

/// <summary>The B-splines of a degree on a full knot vector. Span k runs from knot k to knot k + 1, and depends on coefficients k - degree to k.</summary>
public sealed class BSplineBasis
{
    private readonly Rational[] knots;

    /// <summary>Makes the basis.</summary>
    public BSplineBasis(int degree, IEnumerable<Rational> knots)
    {
        (Degree, this.knots) = (degree, [.. knots]);
        if (degree < 0 || Count <= degree || this.knots.Skip(1).Where((knot, i) => knot < this.knots[i]).Any())
        {
            throw new ArgumentException("The knots must not decrease, and must be at least twice as many as the degree plus one.", nameof(knots));
        }
    }

    /// <summary>The degree.</summary>
    public int Degree { get; }

    /// <summary>The number of functions.</summary>
    public int Count => knots.Length - Degree - 1;

    /// <summary>The polynomial that a spline is on one span, by de Boor's algorithm.</summary>
    public Polynomial ToPower(int span, IReadOnlyList<Rational> coefficients)
    {
        RequireSpan(span);
        var values = coefficients.Count == Count
            ? coefficients.Skip(span - Degree).Take(Degree + 1).Select(coefficient => Polynomial.Constant(1, coefficient)).ToArray()
            : throw new ArgumentException("There must be one coefficient for each function.", nameof(coefficients));
        for (var level = 1; level <= Degree; level++)
        {
            for (var i = Degree; i >= level; i--)
            {
                var (left, right) = (knots[span - Degree + i], knots[span + i - level + 1]);
                values[i] = values[i - 1] + ((values[i] - values[i - 1]) * (Polynomial.Variable(1, 0) - Polynomial.Constant(1, left)) * (1 / (right - left)));
            }
        }

        return values[Degree];
    }

    /// <summary>The coefficients under which the spline is one polynomial throughout: its blossom at consecutive knots (Marsden's identity).</summary>
    public IReadOnlyList<Rational> FromPower(Polynomial polynomial) => polynomial.VariableCount == 1 && polynomial.Degree <= Degree
        ? [.. Enumerable.Range(0, Count).Select(i => Blossom(polynomial, knots.Skip(i + 1).Take(Degree)))]
        : throw new ArgumentException("The polynomial must be in one variable, and of at most the basis's degree.", nameof(polynomial));

    /// <summary>The Bézier coefficients of one span.</summary>
    public IReadOnlyList<Rational> ToBernstein(int span, IReadOnlyList<Rational> coefficients) => ToPower(span, coefficients) is var polynomial
        ? [.. Enumerable.Range(0, Degree + 1).Select(i => Blossom(polynomial, Enumerable.Repeat(knots[span], Degree - i).Concat(Enumerable.Repeat(knots[span + 1], i))))]
        : [];

    /// <summary>The coefficients that one span depends on, from its Bézier coefficients.</summary>
    public IReadOnlyList<Rational> FromBernstein(int span, IReadOnlyList<Rational> bezier)
    {
        RequireSpan(span);
        var share = (Polynomial.Variable(1, 0) - Polynomial.Constant(1, knots[span])) * (1 / (knots[span + 1] - knots[span]));
        return [.. FromPower(new BernsteinBasis((1, Degree)).ToPower(bezier).Compose([share])).Skip(span - Degree).Take(Degree + 1)];
    }

    // The blossom of t^k is the kth elementary symmetric function, over the number of its terms.
    private Rational Blossom(Polynomial polynomial, IEnumerable<Rational> arguments)
    {
        var symmetric = arguments.Aggregate(Polynomial.Constant(1, 1), (product, argument) => product + (product * Polynomial.Variable(1, 0) * argument)).Terms.ToDictionary(term => term.Monomial, term => term.Coefficient);
        return polynomial.Terms.Where(term => symmetric.ContainsKey(term.Monomial))
            .Aggregate(default(Rational), (sum, term) => sum + (term.Coefficient * symmetric[term.Monomial] / BernsteinBasis.Multinomial(Degree, [term.Monomial.Degree])));
    }

    private void RequireSpan(int span)
    {
        if (span < Degree || span >= Count || knots[span] == knots[span + 1])
        {
            throw new ArgumentOutOfRangeException(nameof(span), "The span must be within the domain, and have a positive length.");
        }
    }
}
