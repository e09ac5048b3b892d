using System.Numerics;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Numbers;

/// <summary>Recovers a vector of fractions from its images modulo primes: Chinese remainders, then rational reconstruction.</summary>
internal static class RationalLifting
{
    private const int MaxRefusals = 20;

    /// <summary>
    /// Takes images until the reconstruction predicts the next one in full, which a wrong vector does with a
    /// probability near 2^-31. <paramref name="imageIn"/> returns null for a prime that it cannot use.
    /// </summary>
    public static Rational[] Lift(IEnumerable<PrimeField> fields, Func<PrimeField, uint[]?> imageIn)
    {
        BigInteger[]? residues = null;
        Rational[]? candidate = null;
        var modulus = BigInteger.One;
        var primes = 0;
        var nextAttempt = 1;
        var refusals = 0;
        foreach (var field in fields.TakeWhile(_ => refusals < MaxRefusals))
        {
            WorkBudget.Spend(10_000);
            if (imageIn(field) is not { } image)
            {
                refusals++;
                continue;
            }

            if (candidate is not null && candidate.Select(field.Reduce).SequenceEqual(image))
            {
                return candidate;
            }

            residues ??= new BigInteger[image.Length];
            var inverse = field.Invert(field.Reduce(modulus));
            for (var i = 0; i < image.Length; i++)
            {
                WorkBudget.Spend(100 + (4L * primes));
                residues[i] += modulus * field.Multiply(field.Subtract(image[i], field.Reduce(residues[i])), inverse);
            }

            modulus *= field.Prime;
            candidate = null;
            if (++primes == nextAttempt)
            {
                nextAttempt += 1 + (primes / 8);
                candidate = Reconstruct(residues, modulus);
            }
        }

        throw new InvalidOperationException("The images modulo different primes do not agree.");
    }

    private static Rational[]? Reconstruct(BigInteger[] residues, BigInteger modulus)
    {
        var bits = Integers.BitLength(modulus);
        var bound = BigInteger.One << ((bits - 2) / 2);
        var result = new Rational[residues.Length];

        // Entries tend to share a denominator; once it is known, Euclid's algorithm stops at its first step.
        var common = BigInteger.One;
        for (var i = 0; i < residues.Length; i++)
        {
            BigInteger previous = modulus, remainder = Integers.SymmetricRemainder(residues[i] * common, modulus);
            BigInteger previousFactor = 0, factor = remainder.Sign < 0 ? -1 : 1;
            remainder = BigInteger.Abs(remainder);
            WorkBudget.Spend(200 + ((long)bits * bits / 256));
            while (remainder > bound)
            {
                WorkBudget.Spend(100 + (bits / 8));
                var quotient = BigInteger.DivRem(previous, remainder, out var next);
                (previous, remainder, previousFactor, factor) = (remainder, next, factor, previousFactor - (quotient * factor));
            }

            common *= factor;
            if (BigInteger.Abs(common) > bound)
            {
                return null;
            }

            result[i] = new Rational(remainder, common);
        }

        return result;
    }
}
