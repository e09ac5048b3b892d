using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Modular;

/// <summary>Polynomials in one variable over a prime field, as coefficients from degree 0 up, with no leading zero.</summary>
internal static class Univariate
{
    public static uint[] Trim(uint[] coefficients)
    {
        Array.Resize(ref coefficients, Array.FindLastIndex(coefficients, coefficient => coefficient != 0) + 1);
        return coefficients;
    }

    public static (uint[] Quotient, uint[] Remainder) Divide(PrimeField field, uint[] dividend, uint[] divisor)
    {
        var rest = (uint[])dividend.Clone();
        var quotient = new uint[Math.Max(0, dividend.Length - divisor.Length + 1)];
        WorkBudget.Spend(200 + (4L * quotient.Length * divisor.Length));
        var inverse = field.Invert(divisor[divisor.Length - 1]);
        for (var shift = quotient.Length - 1; shift >= 0; shift--)
        {
            quotient[shift] = field.Multiply(rest[shift + divisor.Length - 1], inverse);
            var factor = field.Negate(quotient[shift]);
            for (var i = 0; i < divisor.Length; i++)
            {
                rest[shift + i] = field.MultiplyAdd(factor, divisor[i], rest[shift + i]);
            }
        }

        return (quotient, Trim(rest));
    }

    /// <summary>A greatest common divisor, with any leading coefficient.</summary>
    public static uint[] Gcd(PrimeField field, uint[] a, uint[] b)
    {
        while (b.Length > 0)
        {
            (a, b) = (b, Divide(field, a, b).Remainder);
        }

        return a;
    }

    /// <summary>The product of the distinct factors of a non-zero polynomial.</summary>
    public static uint[] SquareFreePart(PrimeField field, uint[] polynomial)
    {
        var derivative = polynomial.Skip(1).Select((coefficient, i) => field.Multiply(coefficient, (uint)i + 1)).ToArray();
        return Divide(field, polynomial, Gcd(field, polynomial, derivative)).Quotient;
    }
}
