using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Algebraic;

/// <summary>An immutable polynomial in one variable over a number field.</summary>
internal sealed class FieldPolynomial
{
    private readonly AlgebraicNumber[] coefficients;

    /// <summary>From coefficients of degree 0 up.</summary>
    public FieldPolynomial(NumberField field, IEnumerable<AlgebraicNumber> coefficients)
    {
        (Field, this.coefficients) = (field, [.. coefficients]);
        WorkBudget.Spend(100 + (20L * this.coefficients.Length));
        Array.Resize(ref this.coefficients, Array.FindLastIndex(this.coefficients, coefficient => !coefficient.IsZero) + 1);
    }

    public NumberField Field { get; }

    public IReadOnlyList<AlgebraicNumber> Coefficients => coefficients;

    /// <summary>-1 for zero.</summary>
    public int Degree => coefficients.Length - 1;

    /// <summary>The lowest power that occurs; -1 for zero.</summary>
    public int Order => Array.FindIndex(coefficients, coefficient => !coefficient.IsZero);

    public bool IsZero => Degree < 0;

    public AlgebraicNumber this[int power] => power >= 0 && power <= Degree ? coefficients[power] : Field.Zero;

    public static FieldPolynomial operator +(FieldPolynomial a, FieldPolynomial b) => a.Tabulate(Math.Max(a.Degree, b.Degree) + 1, i => a[i] + b[i]);

    public static FieldPolynomial operator -(FieldPolynomial a, FieldPolynomial b) => a.Tabulate(Math.Max(a.Degree, b.Degree) + 1, i => a[i] - b[i]);

    public static FieldPolynomial operator *(FieldPolynomial a, AlgebraicNumber factor) => a.Tabulate(a.Degree + 1, i => a[i] * factor);

    public static FieldPolynomial operator *(FieldPolynomial a, FieldPolynomial b) => a.Times(b, int.MaxValue);

    public static FieldPolynomial Constant(AlgebraicNumber value) => new(value.Field, [value]);

    public static FieldPolynomial Of(NumberField field, Polynomial polynomial) => new(field, polynomial.Dense().Select(field.From));

    /// <summary>A rational polynomial at a point whose coordinates are polynomials, below some power.</summary>
    public static FieldPolynomial Substitute(Polynomial polynomial, IReadOnlyList<FieldPolynomial> point, int count = int.MaxValue)
    {
        var field = point[0].Field;
        var powers = new PowerProducts<FieldPolynomial>(point, Constant(field.One), (a, b) => a.Times(b, count));
        var terms = polynomial.Terms.Select(term => (term.Coefficient, Value: powers[term.Monomial])).ToList();
        return point[0].Tabulate(terms.Select(term => term.Value.Degree + 1).DefaultIfEmpty().Max(), i => field.Sum(terms.Select(term => (term.Coefficient, term.Value[i]))));
    }

    /// <summary>The monic greatest common divisor of two polynomials that are not both zero.</summary>
    public static FieldPolynomial Gcd(FieldPolynomial a, FieldPolynomial b) => b.IsZero ? a.Monic() : b.Degree == 0 ? b.Monic() : Gcd(b, a.Divide(b.Monic()).Remainder);

    /// <summary>The terms of a product that are below some power.</summary>
    public FieldPolynomial Times(FieldPolynomial other, int count) => Tabulate(IsZero || other.IsZero ? 0 : Math.Min(count, Degree + other.Degree + 1), k =>
        Field.Sum(Enumerable.Range(Math.Max(0, k - other.Degree), Math.Min(k, Degree) - Math.Max(0, k - other.Degree) + 1).Select(i => ((Rational)1, this[i] * other[k - i]))));

    /// <summary>The product with a power of the variable. A negative one drops the lowest terms.</summary>
    public FieldPolynomial Raise(int power) => Tabulate(Degree + 1 + power, i => this[i - power]);

    public FieldPolynomial Truncate(int count) => count > Degree ? this : Tabulate(count, i => this[i]);

    public FieldPolynomial Derivative() => Tabulate(Degree, i => this[i + 1] * (i + 1));

    public FieldPolynomial Monic() => Tabulate(Degree + 1, i => i == Degree ? Field.One : this[i] / this[Degree]);

    public FieldPolynomial SquareFreePart() => Divide(Gcd(this, Derivative())).Quotient;

    public FieldPolynomial Compose(FieldPolynomial inner) => Enumerable.Reverse(coefficients).Aggregate(Truncate(0), (sum, coefficient) => (sum * inner) + Constant(coefficient));

    /// <summary>p(t + offset).</summary>
    public FieldPolynomial Shift(AlgebraicNumber offset) => offset.IsZero ? this : Compose(new FieldPolynomial(Field, [offset, Field.One]));

    public (FieldPolynomial Quotient, FieldPolynomial Remainder) Divide(FieldPolynomial divisor)
    {
        var (rest, quotient, inverse) = (coefficients.ToArray(), new AlgebraicNumber[Math.Max(0, Degree - divisor.Degree + 1)], Field.One / divisor[divisor.Degree]);
        for (var shift = quotient.Length - 1; shift >= 0; shift--)
        {
            quotient[shift] = rest[shift + divisor.Degree] * inverse;
            for (var i = 0; i < divisor.Degree; i++)
            {
                rest[shift + i] -= quotient[shift] * divisor[i];
            }
        }

        return (new(Field, quotient), new(Field, rest.Take(divisor.Degree)));
    }

    /// <summary>Euclid's non-zero remainders of this and a modulus of higher degree, each with the factor that gives it from this.</summary>
    public IEnumerable<(FieldPolynomial Remainder, FieldPolynomial Factor)> Remainders(FieldPolynomial modulus)
    {
        for (var (a, b, x, y) = (modulus, this, Truncate(0), Constant(Field.One)); !b.IsZero;)
        {
            var inverse = Field.One / b[b.Degree];
            (b, y) = (b * inverse, y * inverse);
            yield return (b, y);
            var (quotient, remainder) = a.Divide(b);
            (a, b, x, y) = (b, remainder, y, x - (quotient * y));
        }
    }

    private FieldPolynomial Tabulate(int count, Func<int, AlgebraicNumber> coefficient) => new(Field, Enumerable.Range(0, Math.Max(0, count)).Select(coefficient));
}
