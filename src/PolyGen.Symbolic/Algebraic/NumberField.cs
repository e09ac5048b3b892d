using System.Numerics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Algebraic;

/// <summary>The rationals with a root θ of an irreducible polynomial adjoined. It stands for all the conjugate roots at once.</summary>
internal sealed class NumberField
{
    public NumberField(Polynomial minimal)
    {
        Minimal = minimal.PrimitivePart();
        Modulus = IntegerPolynomial.Of(Minimal);
        (Zero, One) = (From(0), From(1));
    }

    public static NumberField Rationals { get; } = new(Polynomial.Variable(1, 0));

    public Polynomial Minimal { get; }

    public BigInteger[] Modulus { get; }

    public int Degree => Modulus.Length - 1;

    public AlgebraicNumber Zero { get; }

    public AlgebraicNumber One { get; }

    public AlgebraicNumber Generator => Reduce([0, 1], 1);

    public AlgebraicNumber From(Rational value) => new(this, value.IsZero ? [] : [value.Numerator], value.Denominator);

    /// <summary>The number with these coefficients of 1, θ, θ², ….</summary>
    public AlgebraicNumber From(IReadOnlyList<Rational> coefficients)
    {
        var scaled = Integers.Primitive([.. coefficients, 1]);
        return Reduce([.. scaled.Take(coefficients.Count)], scaled[coefficients.Count]);
    }

    /// <summary>One for each real θ, in ascending order.</summary>
    public List<RealEmbedding> RealEmbeddings() => RealRoot.Isolate(Modulus).ConvertAll(root => new RealEmbedding(this, root));

    /// <summary>A rational combination, which is brought to lowest terms only once.</summary>
    public AlgebraicNumber Sum(IEnumerable<(Rational Weight, AlgebraicNumber Number)> terms)
    {
        var (sum, denominator) = (new BigInteger[Degree], BigInteger.One);
        foreach (var (weight, number) in terms.Where(term => !term.Number.IsZero))
        {
            WorkBudget.Spend((Degree + 4) * Integers.ProductCost(number.BitLength, number.BitLength / 2));
            var own = weight.Denominator * number.Denominator;
            var common = BigInteger.GreatestCommonDivisor(own, denominator);
            var (old, factor) = (own / common, weight.Numerator * (denominator / common));
            for (var i = 0; i < Degree; i++)
            {
                sum[i] = (old.IsOne ? sum[i] : sum[i] * old) + (i < number.Numerators.Length ? factor * number.Numerators[i] : 0);
            }

            denominator *= old;
        }

        return Reduce(sum, denominator);
    }

    /// <summary>An integer polynomial in θ over a positive denominator. The array is used up.</summary>
    public AlgebraicNumber Reduce(BigInteger[] numerators, BigInteger denominator)
    {
        for (var top = numerators.Length - 1; top >= Degree; top--)
        {
            var common = BigInteger.GreatestCommonDivisor(numerators[top], Modulus[Degree]);
            var (scale, quotient) = (Modulus[Degree] / common, numerators[top] / common);
            WorkBudget.Spend(2L * top * Integers.ProductCost(Integers.BitLength(quotient), Integers.BitLength(Modulus[Degree])));
            for (var i = 0; i < top && !quotient.IsZero; i++)
            {
                numerators[i] = (scale.IsOne ? numerators[i] : numerators[i] * scale) - (i >= top - Degree ? quotient * Modulus[i - top + Degree] : 0);
            }

            (denominator, numerators[top]) = (denominator * scale, 0);
        }

        Array.Resize(ref numerators, Array.FindLastIndex(numerators, numerator => !numerator.IsZero) + 1);
        var content = denominator.IsOne ? denominator : Integers.Content(numerators.Prepend(denominator));
        return content.IsOne ? new(this, numerators, denominator) : new(this, Array.ConvertAll(numerators, numerator => numerator / content), denominator / content);
    }
}
