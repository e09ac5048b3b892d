using System.Numerics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.NumberTheory;

/// <summary>Whether a diagonal form with non-zero integer coefficients has a zero in the p-adic numbers (Serre 1973, chapters III and IV).</summary>
internal static class HilbertSymbol
{
    /// <summary>For a form in three or more variables.</summary>
    public static bool IsIsotropic(BigInteger[] form, BigInteger prime)
    {
        var discriminant = form.Aggregate(BigInteger.Multiply);
        var invariant = form.SelectMany((a, i) => form.Take(i).Select(b => Of(a, b, prime))).Aggregate((a, b) => a * b);
        return form.Length switch
        {
            3 => Of(-1, -discriminant, prime) == invariant,
            4 => !IsSquare(discriminant, prime) || Of(-1, -1, prime) == invariant,
            _ => true,
        };
    }

    /// <summary>Legendre's symbol of a number that an odd prime does not divide.</summary>
    public static int Legendre(BigInteger value, BigInteger prime)
    {
        WorkBudget.Spend(500 + (100L * Integers.BitLength(prime)));
        return BigInteger.ModPow(Integers.Modulo(value, prime), prime / 2, prime).IsOne ? 1 : -1;
    }

    /// <summary>A square root modulo a prime, of a non-zero square, by Cipolla's method.</summary>
    public static BigInteger SquareRoot(BigInteger value, BigInteger prime)
    {
        if (prime == 2)
        {
            return 1;
        }

        var shift = Enumerable.Range(0, int.MaxValue).First(t => !((((BigInteger)t * t) - value) % prime).IsZero && Legendre(((BigInteger)t * t) - value, prime) < 0);
        var square = Integers.Modulo(((BigInteger)shift * shift) - value, prime);
        (BigInteger A, BigInteger B) result = (1, 0), power = (shift, 1);
        for (var exponent = (prime + 1) / 2; !exponent.IsZero; exponent >>= 1, power = Multiply(power, power))
        {
            result = exponent.IsEven ? result : Multiply(result, power);
        }

        return result.A;

        (BigInteger, BigInteger) Multiply((BigInteger A, BigInteger B) x, (BigInteger A, BigInteger B) y) => (((x.A * y.A) + (x.B * y.B * square)) % prime, ((x.A * y.B) + (x.B * y.A)) % prime);
    }

    private static int Of(BigInteger a, BigInteger b, BigInteger prime)
    {
        var ((alpha, u), (beta, v)) = (Split(a, prime), Split(b, prime));
        var isNegative = prime == 2
            ? (Is3Mod4(u) && Is3Mod4(v)) ^ (alpha && IsTwoANonSquare(v)) ^ (beta && IsTwoANonSquare(u))
            : (alpha && beta && Is3Mod4(prime)) ^ (beta && Legendre(u, prime) < 0) ^ (alpha && Legendre(v, prime) < 0);
        return isNegative ? -1 : 1;

        static bool Is3Mod4(BigInteger n) => Integers.Modulo(n, 4) == 3;

        static bool IsTwoANonSquare(BigInteger n) => (int)Integers.Modulo(n, 8) is 3 or 5;
    }

    private static bool IsSquare(BigInteger value, BigInteger prime) =>
        Split(value, prime) is (false, var unit) && (prime == 2 ? Integers.Modulo(unit, 8).IsOne : Legendre(unit, prime) > 0);

    private static (bool IsOddPower, BigInteger Unit) Split(BigInteger value, BigInteger prime)
    {
        var isOdd = false;
        for (; (value % prime).IsZero; value /= prime)
        {
            isOdd = !isOdd;
        }

        return (isOdd, value);
    }
}
