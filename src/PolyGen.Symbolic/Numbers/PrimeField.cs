using System.Numerics;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Numbers;

/// <summary>
/// Arithmetic modulo a prime below 2^31, so that a product fits in 64 bits on every host.
/// Each field has its own stream of random elements, seeded by the prime.
/// </summary>
internal sealed class PrimeField(uint prime)
{
    private ulong randomState = prime;

    public uint Prime { get; } = prime;

    /// <summary>An endless, fixed sequence of fields. It starts far from the primes that people type.</summary>
    public static IEnumerable<PrimeField> Sequence()
    {
        for (var candidate = 2_141_592_653u; ; candidate -= 2)
        {
            if (IsPrime(candidate))
            {
                yield return new PrimeField(candidate);
            }
        }
    }

    public uint Add(uint a, uint b) => Normalize(a + b);

    public uint Subtract(uint a, uint b) => Normalize(a + Prime - b);

    public uint Negate(uint a) => a == 0 ? 0 : Prime - a;

    public uint Multiply(uint a, uint b) => (uint)((ulong)a * b % Prime);

    public uint MultiplyAdd(uint a, uint b, uint c) => (uint)((((ulong)a * b) + c) % Prime);

    public uint Pow(uint value, long exponent)
    {
        var result = 1u;
        for (; exponent > 0; exponent >>= 1)
        {
            result = (exponent & 1) == 1 ? Multiply(result, value) : result;
            value = Multiply(value, value);
        }

        return result;
    }

    /// <summary>The inverse of a non-zero element.</summary>
    public uint Invert(uint value)
    {
        int a = (int)value, b = (int)Prime;
        long x = 1, y = 0;
        while (b != 0)
        {
            var quotient = a / b;
            (a, b, x, y) = (b, a - (quotient * b), y, x - (quotient * y));
        }

        return (uint)(x < 0 ? x + Prime : x);
    }

    public uint Reduce(BigInteger value)
    {
        var remainder = (long)(value % Prime);
        return (uint)(remainder < 0 ? remainder + Prime : remainder);
    }

    /// <summary>The image of a fraction whose denominator the prime does not divide.</summary>
    public uint Reduce(Rational value) =>
        value.IsInteger ? Reduce(value.Numerator) : Multiply(Reduce(value.Numerator), Invert(Reduce(value.Denominator)));

    /// <summary>Whether a non-zero fraction has a non-zero image.</summary>
    public bool Preserves(Rational value) => Reduce(value.Numerator) != 0 && Reduce(value.Denominator) != 0;

    /// <summary>A non-zero element, by SplitMix64.</summary>
    public uint NextRandom()
    {
        var z = randomState += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return 1 + (uint)((z ^ (z >> 31)) % (Prime - 1));
    }

    public uint[] RandomVector(int length) => [.. Enumerable.Range(0, length).Select(_ => NextRandom())];

    /// <summary>Random integers of at most some magnitude.</summary>
    public Rational[] SmallVector(int length, int range) => Array.ConvertAll(RandomVector(length), value => (Rational)((value % ((2 * range) + 1)) - range));

    /// <summary>Adds a multiple of one vector to another, from an index on. Shoup's quotient avoids division.</summary>
    public void AddMultiple(uint[] target, uint factor, uint[] source, int start = 0)
    {
        if (factor == 0)
        {
            return;
        }

        WorkBudget.Spend(source.Length - start + 8);
        var p = Prime;
        var quotient = ((ulong)factor << 32) / p;
        for (var i = start; i < source.Length; i++)
        {
            var product = (factor * source[i]) - ((uint)((quotient * source[i]) >> 32) * p) - p;
            product += (uint)((int)product >> 31) & p;
            var sum = product + target[i] - p;
            target[i] = sum + ((uint)((int)sum >> 31) & p);
        }
    }

    public void Scale(uint[] vector, uint factor)
    {
        WorkBudget.Spend(3L * vector.Length);
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] = Multiply(vector[i], factor);
        }
    }

    private uint Normalize(uint value) => value >= Prime ? value - Prime : value;

    // Miller-Rabin; these three bases decide every number below 2^32.
    private static bool IsPrime(uint candidate)
    {
        var ring = new PrimeField(candidate);
        foreach (var witness in new uint[] { 2, 7, 61 })
        {
            var exponent = candidate - 1;
            var power = ring.Pow(witness, exponent);
            while (power == 1 && exponent % 2 == 0)
            {
                power = ring.Pow(witness, exponent /= 2);
            }

            if (power != 1 && (power != candidate - 1 || exponent == candidate - 1))
            {
                return false;
            }
        }

        return true;
    }
}
