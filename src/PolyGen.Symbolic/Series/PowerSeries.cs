using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Series;

/// <summary>A power series over a number field, known below some power. Every operation works out how much of its result is known.</summary>
internal sealed class PowerSeries(FieldPolynomial terms, int precision)
{
    public FieldPolynomial Terms { get; } = terms.Truncate(precision);

    /// <summary>The first power whose coefficient is unknown.</summary>
    public int Precision { get; } = precision;

    /// <summary>The lowest power that occurs; the precision if none is known to.</summary>
    public int Order => Terms.IsZero ? Precision : Terms.Order;

    public AlgebraicNumber Leading => Terms[Order];

    private NumberField Field => Terms.Field;

    public static PowerSeries operator +(PowerSeries a, PowerSeries b) => new(a.Terms + b.Terms, Math.Min(a.Precision, b.Precision));

    public static PowerSeries operator -(PowerSeries a, PowerSeries b) => new(a.Terms - b.Terms, Math.Min(a.Precision, b.Precision));

    public static PowerSeries operator +(PowerSeries a, AlgebraicNumber constant) => new(a.Terms + FieldPolynomial.Constant(constant), a.Precision);

    public static PowerSeries operator *(PowerSeries a, AlgebraicNumber factor) => new(a.Terms * factor, a.Precision);

    public static PowerSeries operator *(PowerSeries a, PowerSeries b)
    {
        var known = Math.Min(a.Precision + b.Order, b.Precision + a.Order);
        return new(a.Terms.Times(b.Terms, known), known);
    }

    /// <summary>The divisor must have a known term, of an order no higher than the dividend's.</summary>
    public static PowerSeries operator /(PowerSeries a, PowerSeries b) => a.Raise(-b.Order) * b.Unit().Pow(-1) * (b.Field.One / b.Leading);

    /// <summary>The product with a power of the variable, which may be negative down to the order.</summary>
    public PowerSeries Raise(int power) => new(Terms.Raise(power), Precision + power);

    /// <summary>The series over its first term, so that it begins with 1.</summary>
    public PowerSeries Unit() => Raise(-Order) * (Field.One / Leading);

    /// <summary>Any rational power of a series that begins with 1, by Miller's recurrence.</summary>
    public PowerSeries Pow(Rational exponent)
    {
        List<AlgebraicNumber> result = [Field.One];
        for (var n = 1; n < Precision; n++)
        {
            result.Add(Field.Sum(Enumerable.Range(1, Math.Min(n, Terms.Degree)).Select(k => ((((exponent + 1) * k) - n) / n, Terms[k] * result[n - k]))));
        }

        return new(new FieldPolynomial(Field, result), Precision);
    }

    /// <summary>This series of another that has no constant term.</summary>
    public PowerSeries Compose(PowerSeries inner) => Enumerable.Range(0, Precision).Reverse().Aggregate(new PowerSeries(Terms, 0), (sum, power) => (sum * inner) + Terms[power]);

    /// <summary>The inverse under composition of a series of order 1, by Lagrange's formula.</summary>
    public PowerSeries Revert()
    {
        var ratio = Unit().Pow(-1) * (Field.One / Leading);
        List<AlgebraicNumber> result = [Field.Zero];
        for (var power = ratio; result.Count < Precision; power *= ratio)
        {
            result.Add(power.Terms[result.Count - 1] * new Rational(1, result.Count));
        }

        return new(new FieldPolynomial(Field, result), Precision);
    }
}
