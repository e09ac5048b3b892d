using System.Numerics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.NumberTheory;

/// <summary>
/// Solves a x² + b y² + c z² = 0 where that is known to be possible. The form is divisible by abc on a lattice
/// of that index, and a reduced basis of the lattice leaves a form so small that a zero is in sight (Cremona and Rusin 2003).
/// </summary>
internal static class LegendreEquation
{
    /// <summary>The coefficients are square-free, and <paramref name="primes"/> holds every prime that divides one.</summary>
    public static Rational[] Solve(BigInteger[] coefficients, IReadOnlyCollection<BigInteger> primes)
    {
        // Multiplying the form by a prime that divides several coefficients, and absorbing squares, makes them coprime.
        var form = (BigInteger[])coefficients.Clone();
        Rational[] scale = [1, 1, 1];
        foreach (var prime in primes.Where(prime => form.Count(coefficient => (coefficient % prime).IsZero) > 1))
        {
            for (var i = 0; i < 3; i++)
            {
                (form[i], scale[i]) = (form[i] % prime).IsZero ? (form[i] / prime, scale[i] / prime) : (form[i] * prime, scale[i]);
            }
        }

        BigInteger[][] basis = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
        foreach (var prime in primes)
        {
            if (Array.FindIndex(form, coefficient => (coefficient % prime).IsZero) is var i and >= 0)
            {
                var (j, k) = ((i + 1) % 3, (i + 2) % 3);
                var root = HilbertSymbol.SquareRoot(-form[j] * form[k], prime);
                Restrict(basis, vector => (form[j] * vector[j]) - (root * vector[k]), prime);
            }
        }

        Reduce(basis, form);
        var zero = Enumerable.Range(1, int.MaxValue - 1).SelectMany(radius => Combinations(basis, radius)).First(vector => vector.Select((x, i) => form[i] * x * x).Aggregate(BigInteger.Add).IsZero);
        return [.. zero.Select((x, i) => x * scale[i])];
    }

    /// <summary>Passes to the sublattice on which a linear function is divisible by a prime.</summary>
    private static void Restrict(BigInteger[][] basis, Func<BigInteger[], BigInteger> function, BigInteger prime)
    {
        var pivot = Array.FindIndex(basis, vector => !(function(vector) % prime).IsZero);
        var inverse = BigInteger.ModPow(Integers.Modulo(function(basis[pivot]), prime), prime - 2, prime);
        foreach (var i in Enumerable.Range(0, 3).Where(i => i != pivot))
        {
            basis[i] = AddMultiple(basis[i], -(function(basis[i]) * inverse % prime), basis[pivot]);
        }

        basis[pivot] = AddMultiple(basis[pivot], prime - 1, basis[pivot]);
    }

    // Semaev's greedy reduction, in the norm |a| x² + |b| y² + |c| z²: the longest vector gives way to its nearest neighbour in the others' plane.
    private static void Reduce(BigInteger[][] basis, BigInteger[] form)
    {
        while (true)
        {
            WorkBudget.Spend(20_000);
            Array.Sort(basis, (a, b) => Dot(a, a).CompareTo(Dot(b, b)));
            var (aa, ab, bb, ac, bc) = (Dot(basis[0], basis[0]), Dot(basis[0], basis[1]), Dot(basis[1], basis[1]), Dot(basis[0], basis[2]), Dot(basis[1], basis[2]));
            if (2 * BigInteger.Abs(ab) > aa)
            {
                basis[1] = AddMultiple(basis[1], -Nearest(ab, aa), basis[0]);
                continue;
            }

            var along = Nearest((aa * bc) - (ab * ac), (aa * bb) - (ab * ab));
            var shortest = Enumerable.Range(-1, 3).Select(step => AddMultiple(basis[2], step - along, basis[1]))
                .Select(vector => AddMultiple(vector, -Nearest(Dot(vector, basis[0]), aa), basis[0]))
                .OrderBy(vector => Dot(vector, vector))
                .First();
            basis[2] = shortest;
            if (Dot(shortest, shortest) >= bb)
            {
                return;
            }
        }

        BigInteger Dot(BigInteger[] a, BigInteger[] b) => a.Select((x, i) => BigInteger.Abs(form[i]) * x * b[i]).Aggregate(BigInteger.Add);

        static BigInteger Nearest(BigInteger numerator, BigInteger denominator) => (numerator - Integers.SymmetricRemainder(numerator, denominator)) / denominator;
    }

    private static IEnumerable<BigInteger[]> Combinations(BigInteger[][] basis, int radius)
    {
        WorkBudget.Spend(20_000L * radius * radius * radius);
        var range = Enumerable.Range(-radius, (2 * radius) + 1).OrderBy(Math.Abs).ToList();
        return from k in range
               from j in range
               from i in range
               where i != 0 || j != 0 || k != 0
               select AddMultiple(AddMultiple(AddMultiple([0, 0, 0], i, basis[0]), j, basis[1]), k, basis[2]);
    }

    private static BigInteger[] AddMultiple(BigInteger[] a, BigInteger factor, BigInteger[] b) => [.. a.Zip(b, (x, y) => x + (factor * y))];
}
