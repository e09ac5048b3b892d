using System.Numerics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Algebraic;

/// <summary>A simple real root of an integer polynomial, within an interval that holds no other and that narrows on demand.</summary>
internal sealed class RealRoot
{
    private readonly BigInteger[] polynomial;
    private readonly int signBelow;

    // The root is start / 2^bits if it is exact, and otherwise strictly between that and (start + 1) / 2^bits.
    private BigInteger start;
    private int bits;
    private bool isExact;

    private RealRoot(BigInteger[] polynomial, BigInteger start, int bits, int signBelow) =>
        (this.polynomial, this.start, this.bits, this.signBelow, isExact) = (polynomial, start, bits, signBelow, signBelow == 0);

    public Rational Lower => start * Rational.PowerOfTwo(-bits);

    public Rational Upper => isExact ? Lower : (start + 1) * Rational.PowerOfTwo(-bits);

    /// <summary>The distinct real roots, in ascending order, of a non-zero polynomial in which at most one variable occurs.</summary>
    public static List<RealRoot> Isolate(Polynomial polynomial) => Isolate(IntegerPolynomial.Of(polynomial.SquareFreePart()));

    /// <summary>The same for a square-free polynomial, by bisection and Descartes' rule (Collins and Akritas 1976).</summary>
    public static List<RealRoot> Isolate(BigInteger[] polynomial)
    {
        var (roots, degree) = (new List<RealRoot>(), polynomial.Length - 1);
        if (degree < 1)
        {
            return roots;
        }

        // Fujiwara's bound. Each pending polynomial is the given one with its interval stretched over 0..1.
        var top = Integers.BitLength(polynomial[degree]);
        var reach = 2 + Enumerable.Range(0, degree).Max(i => Math.Max(0, (Integers.BitLength(polynomial[i]) - top + degree - i) / (degree - i)));
        var positive = IntegerPolynomial.Scale(polynomial, BigInteger.One << reach, 1);
        var pending = new Stack<(BigInteger[] Local, BigInteger Start, int Bits, bool IsStartNew)>([(positive, 0, -reach, true), (IntegerPolynomial.Shift(positive, -1), -1, -reach, false)]);
        while (pending.Count > 0)
        {
            var (local, start, bits, isStartNew) = pending.Pop();
            if (isStartNew && local[0].IsZero)
            {
                roots.Add(new RealRoot(polynomial, start, bits, 0));
            }

            var count = IntegerPolynomial.Variations(local);
            if (count == 1)
            {
                roots.Add(new RealRoot(polynomial, start, bits, Array.Find(local, coefficient => !coefficient.IsZero).Sign));
            }
            else if (count > 1)
            {
                BigInteger[] half = [.. local.Select((coefficient, i) => coefficient << (degree - i))];
                pending.Push((IntegerPolynomial.Shift(half, 1), (2 * start) + 1, bits + 1, true));
                pending.Push((half, 2 * start, bits + 1, false));
            }
        }

        return roots;
    }

    /// <summary>A fraction below some ascending roots, one between each two, and one above. Their intervals end up disjoint.</summary>
    public static List<Rational> Separate(IReadOnlyList<RealRoot> roots)
    {
        return roots.Count == 0 ? [0] : [roots[0].Lower - 1, .. roots.Skip(1).Select((root, i) => Between(roots[i], root)), roots[roots.Count - 1].Upper + 1];

        static Rational Between(RealRoot below, RealRoot above)
        {
            while (below.Upper >= above.Lower)
            {
                below.Refine(below.bits + 2);
                above.Refine(above.bits + 2);
            }

            return (below.Upper + above.Lower) / 2;
        }
    }

    /// <summary>The floor of the root times 2^precision.</summary>
    public BigInteger Digits(int precision)
    {
        Refine(precision);
        return bits >= precision ? start >> (bits - precision) : start << (precision - bits);
    }

    /// <summary>The root, rounded down to a multiple of 2^-precision.</summary>
    public Rational Approximate(int precision) => Digits(precision) * Rational.PowerOfTwo(-precision);

    /// <summary>Whether the root is above a number, which must not be the root.</summary>
    public bool IsAbove(Rational value)
    {
        while (Lower < value && value < Upper)
        {
            Refine(bits + 8 + (Math.Abs(bits) / 2));
        }

        return Lower >= value;
    }

    // Quadratic interval refinement (Abbott 2006): the secant proposes one of 2^step parts, and two signs confirm it.
    private void Refine(int precision)
    {
        for (var step = 2; !isExact && bits < precision;)
        {
            var gain = Math.Min(step, precision - bits);
            BigInteger below = IntegerPolynomial.At(polynomial, start, bits), above = IntegerPolynomial.At(polynomial, start + 1, bits);
            if (!below.IsZero && !above.IsZero && TryPart((below << gain) / (below - above), gain))
            {
                step *= 2;
                continue;
            }

            step = Math.Max(2, step / 2);
            var sign = IntegerPolynomial.At(polynomial, (2 * start) + 1, bits + 1).Sign;
            (start, bits, isExact) = ((2 * start) + (sign == -signBelow ? 0 : 1), bits + 1, sign == 0);
        }
    }

    private bool TryPart(BigInteger part, int gain)
    {
        var candidate = (start << gain) + part;
        var sign = IntegerPolynomial.At(polynomial, candidate, bits + gain).Sign;
        if (sign != 0 && (sign != signBelow || IntegerPolynomial.At(polynomial, candidate + 1, bits + gain).Sign != -signBelow))
        {
            return false;
        }

        (start, bits, isExact) = (candidate, bits + gain, sign == 0);
        return true;
    }
}
