using System.Numerics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.NumberTheory;

/// <summary>Factors integers by trial division and Pollard's rho, remembering the primes that it has met.</summary>
internal sealed class IntegerFactoring
{
    // Finds prime factors up to about 10^11. Going on would stall an editor.
    private const int MaxRhoSteps = 1 << 20;
    private const int TrialBound = 1000;

    private static readonly int[] Witnesses = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

    private readonly List<BigInteger> known = [.. Enumerable.Range(2, TrialBound).Where(n => Enumerable.Range(2, 30).All(divisor => divisor >= n || n % divisor != 0))];

    /// <summary>Miller-Rabin, which with these witnesses is a proof below 3·10^24.</summary>
    public static bool IsPrime(BigInteger n) => n > 1 && Witnesses.All(witness =>
    {
        var exponent = n - 1;
        WorkBudget.Spend(2000 + (long)Math.Pow(Integers.BitLength(n), 3) / 500);
        var power = BigInteger.ModPow(witness, exponent, n);
        while (power.IsOne && exponent.IsEven)
        {
            power = BigInteger.ModPow(witness, exponent /= 2, n);
        }

        return n == witness || power.IsOne || (power == n - 1 && exponent != n - 1);
    });

    /// <summary>The primes that divide a non-zero fraction to an odd power.</summary>
    /// <exception cref="SizeLimitException">Its numerator or denominator has two prime factors that are too large to find.</exception>
    public SortedSet<BigInteger> OddPrimes(Rational value)
    {
        var odd = new SortedSet<BigInteger>();
        Collect(BigInteger.Abs(value.Numerator));
        Collect(value.Denominator);
        return odd;

        void Collect(BigInteger n)
        {
            WorkBudget.Spend(100L * known.Count);
            foreach (var prime in known)
            {
                for (; (n % prime).IsZero; n /= prime)
                {
                    odd.SymmetricExceptWith([prime]);
                }
            }

            if (BigInteger.Pow(Integers.SquareRoot(n), 2) == n)
            {
                return;
            }

            if (IsPrime(n))
            {
                known.Add(n);
                odd.SymmetricExceptWith([n]);
                return;
            }

            var divisor = Rho(n);
            Collect(divisor);
            Collect(n / divisor);
        }
    }

    // Brent's cycle search, with one gcd for each batch of steps.
    private static BigInteger Rho(BigInteger n)
    {
        const int Batch = 32;
        long words = 1 + (Integers.BitLength(n) / 32);
        for (int increment = 1, steps = 0; steps * words < 4L * MaxRhoSteps; increment++)
        {
            BigInteger runner = 2, anchor = 2, divisor = 1;
            for (var step = 1; divisor.IsOne && steps * words < 4L * MaxRhoSteps; steps += Batch)
            {
                WorkBudget.Spend(Batch * (200 + (4 * words * words)));
                var product = BigInteger.One;
                for (var i = 0; i < Batch; i++, step++)
                {
                    runner = ((runner * runner) + increment) % n;
                    product = product * (runner - anchor) % n is { IsZero: false } next ? next : product;
                    (anchor, divisor) = ((step & (step - 1)) == 0 ? runner : anchor, runner == anchor ? n : divisor);
                }

                divisor = BigInteger.GreatestCommonDivisor(product, n) is { IsOne: false } found ? found : divisor;
            }

            if (!divisor.IsOne && divisor != n)
            {
                return divisor;
            }
        }

        throw new SizeLimitException($"A number of {Integers.BitLength(n)} bits could not be factored.");
    }
}
