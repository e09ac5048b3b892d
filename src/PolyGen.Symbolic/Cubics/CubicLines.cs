using System.Numerics;
using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Cubics;

/// <summary>The finitely many lines of a cubic surface, with reality and incidence decided by discs that are proved to hold them.</summary>
internal sealed class CubicLines
{
    private const int SkewPerLine = 16;
    private const int AccurateBits = CubicFrame.Precision + 40;

    private readonly Ball[][] coordinates;
    private readonly Ball[][][] points;
    private readonly Lazy<ProjectiveLine>[] lines;

    private CubicLines(LineChart chart, Ball[] roots, Ball[][] coordinates, List<AlgebraicNumber[]> exact)
    {
        var bits = roots[0].Bits;
        (this.coordinates, points) = (coordinates, Array.ConvertAll(coordinates, line => chart.PointsAt(line, value => Ball.Of(value, bits), (a, b) => a + b, (a, b) => a * b)));

        // A disc whose mirror image meets just one disc has its root's conjugate there.
        Conjugates = Array.ConvertAll(roots, root => Enumerable.Range(0, roots.Length).Where(j => (root.Conjugate - roots[j]).MayBeZero).ToList() is [var only] ? only : -1);
        lines = [.. roots.Select((root, i) => new Lazy<ProjectiveLine>(() =>
            exact.Find(line => line[0].Field.Degree == (IsReal(i) ? 1 : 2) && root.Substitute(Ball.Coefficients(line[0].Field.Minimal, bits)).MayBeZero) is { } found
                ? Exact(chart.PointsAt(found, found[0].Field.From, (a, b) => a + b, (a, b) => a * b))
                : ProjectiveLine.Through(Approximate(i, 0), Approximate(i, 1), isExact: false)))];
    }

    public int Count => lines.Length;

    /// <summary>The index of each line's conjugate.</summary>
    public int[] Conjugates { get; }

    /// <summary>The indices of the real lines, those at infinity last.</summary>
    public IEnumerable<int> Real => Enumerable.Range(0, Count).Where(IsReal).OrderBy(IsAtInfinity);

    /// <summary>Schläfli's family, from 1 to 5. A surface is smooth just if it has 27 lines; otherwise this is null.</summary>
    public int? Family => Count < LineChart.LineCount ? null : Real.Count() switch
    {
        27 => 1,
        15 => 2,
        7 => 3,
        _ => Enumerable.Range(0, Count).Any(i => AreSkew(i, Conjugates[i])) ? 4 : 5,
    };

    /// <summary>A line, exactly if it is rational or one of a conjugate pair over a quadratic field.</summary>
    public ProjectiveLine this[int index] => lines[index].Value;

    /// <summary>Null if there are infinitely many. The precision rises until every decision is proved.</summary>
    /// <exception cref="SizeLimitException">The highest precision is not enough.</exception>
    public static CubicLines? Of(Polynomial form)
    {
        if (LineChart.Of(form) is not { Lines: var solutions } chart)
        {
            return null;
        }

        var (atInfinity, exact) = (chart.CountAtInfinity(), solutions.Solutions(maxConjugates: 2).ToList());
        foreach (var roots in ComplexRoots.Enclose(solutions.Eliminant))
        {
            var bits = roots[0].Bits;
            var (denominator, numerators) = (Ball.Coefficients(solutions.Denominator, bits), solutions.Numerators.Select(numerator => Ball.Coefficients(numerator, bits)).ToList());
            var coordinates = Array.ConvertAll(roots, root => numerators.Select(numerator => root.Substitute(numerator).Over(root.Substitute(denominator)))
                .OfType<Ball>().Where(value => value.Radius < BigInteger.One << (bits - AccurateBits)).ToArray());
            if (Array.TrueForAll(coordinates, line => line.Length == 4) && new CubicLines(chart, roots, coordinates, exact) is var found && found.IsProved(atInfinity))
            {
                return found;
            }
        }

        throw new SizeLimitException($"The surface is so close to singular that its lines cannot be told apart at the highest precision.");
    }

    public bool IsReal(int index) => Conjugates[index] == index;

    /// <summary>True only if two lines do not meet. On a smooth surface, false only if they do.</summary>
    public bool AreSkew(int i, int j) => coordinates[i].Zip(coordinates[j], (a, b) => a - b).ToArray() is var gap && !((gap[0] * gap[3]) - (gap[1] * gap[2])).MayBeZero;

    /// <summary>The real point of a complex line that meets its conjugate.</summary>
    public Rational[] RealPoint(int index)
    {
        var (first, second) = (Approximate(index, 0), Approximate(index, 1));
        var k = Enumerable.Range(0, 4).OrderByDescending(i => first.Im[i].Abs() + second.Im[i].Abs()).First();
        return BilinearForm.AddMultiple(BilinearForm.Scale(first.Re, second.Im[k]), -first.Im[k], second.Re);
    }

    // No disc can prove a zero. But where the number of zeros is known, ruling out all the others does.
    private bool IsProved(int atInfinity) => !Conjugates.Contains(-1)
        && Enumerable.Range(0, Count).Count(IsAtInfinity) == atInfinity
        && (Count < LineChart.LineCount || Enumerable.Range(0, Count).All(i => Enumerable.Range(0, Count).Count(j => AreSkew(i, j)) == SkewPerLine));

    private bool IsAtInfinity(int index) => Array.TrueForAll(points[index], point => point[3].MayBeZero);

    private ComplexVector Approximate(int index, int point) => new(
        Array.ConvertAll(points[index][point], entry => entry.MayBeZero ? 0 : entry.RealPart.Round(AccurateBits)),
        Array.ConvertAll(points[index][point], entry => entry.MayBeZero || IsReal(index) ? 0 : entry.ImaginaryPart.Round(AccurateBits)),
        1);

    /// <summary>From points over the rationals, or over a field whose generator is centre + scale · ω.</summary>
    private static ProjectiveLine Exact(AlgebraicNumber[][] points)
    {
        var (centre, scale, square) = points[0][0].Field.Modulus is [var c, var b, var a] ? Imaginary(a, b, c) : (0, 0, 1);
        var vectors = Array.ConvertAll(points, point => new ComplexVector(Array.ConvertAll(point, entry => entry[0] + (entry[1] * centre)), Array.ConvertAll(point, entry => entry[1] * scale), square));
        return ProjectiveLine.Through(vectors[0], vectors[1], isExact: true);

        // Small square factors go, so that ω² is a short fraction near -1.
        static (Rational Centre, Rational Scale, Rational Square) Imaginary(BigInteger a, BigInteger b, BigInteger c)
        {
            var (rest, root) = ((4 * a * c) - (b * b), BigInteger.One);
            for (var factor = 2; factor < 1000; factor++)
            {
                for (; (rest % (factor * factor)).IsZero; rest /= factor * factor)
                {
                    root *= factor;
                }
            }

            var near = Rational.PowerOfTwo(Integers.BitLength(rest) / 2);
            return (new Rational(-b, 2 * a), near * root / (2 * a), rest / (near * near));
        }
    }
}
