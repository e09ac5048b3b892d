using System.ComponentModel;
using PolyGen.LinearAlgebra;

namespace PolyGen.Shapes;

/// <summary>
/// The resultant and the common root of n forms in n variables, in floating point. It uses their whole Koszul complex in Macaulay's
/// degree, so pivoting can steer clear of the extraneous minor. Each form lists every coefficient of its degree, in lexicographic order.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FormSystem
{
    private readonly int[] degrees;
    private readonly List<int[]>[] monomials;
    private readonly int[] starts;
    private readonly List<int> sizes = [];
    private readonly List<(int Row, int Column, int Coefficient, int Sign)[]> differentials = [];
    private readonly int[] nearPowers;
    private readonly double sign = 1;

    /// <summary>Lays out the complex for forms of these degrees.</summary>
    public FormSystem(int[] degrees)
    {
        this.degrees = degrees;
        var (n, critical) = (degrees.Length, 1 + degrees.Sum(degree => degree - 1));
        monomials = Array.ConvertAll(degrees, degree => OfDegree(n, degree));
        starts = [.. Enumerable.Range(0, n + 1).Select(form => monomials.Take(form).Sum(list => list.Count))];

        // A basis element is a set of forms, as bits, and a monomial that makes up the critical degree.
        var level = OfDegree(n, critical).ConvertAll(monomial => (Forms: 0, Monomial: monomial));
        var positions = Positions(level);
        nearPowers = [.. from k in Enumerable.Range(0, n) from j in Enumerable.Range(0, n) select positions[Key(0, Enumerable.Range(0, n).Select(i => (i == k ? critical - 1 : 0) + (i == j ? 1 : 0)))]];
        for (var count = 1; level.Count > 0; count++, positions = Positions(level))
        {
            sizes.Add(level.Count);
            level = [.. from forms in Enumerable.Range(0, 1 << n)
                        where Members(forms).Count() == count
                        from monomial in OfDegree(n, critical - Members(forms).Sum(form => degrees[form]))
                        select (forms, monomial)];
            differentials.Add([.. level.SelectMany((element, column) => Members(element.Forms).SelectMany((form, place) => monomials[form].Select((term, index) =>
                (positions[Key(element.Forms ^ (1 << form), term.Zip(element.Monomial, (a, b) => a + b))], column, starts[form] + index, place % 2 == 0 ? 1 : -1))))]);
        }

        sign = Resultant([.. monomials.SelectMany((list, form) => list.Select(term => term[form] == degrees[form] ? 1.0 : 0))]);

        IEnumerable<int> Members(int forms) => Enumerable.Range(0, n).Where(form => ((forms >> form) & 1) != 0);
    }

    /// <summary>The resultant, normalised to be 1 for pure powers of the variables.</summary>
    public double Resultant(ReadOnlySpan<double> coefficients)
    {
        var (largest, widest) = (0, sizes[0]);
        for (var k = 1; k < sizes.Count; k++)
        {
            (largest, widest) = (Math.Max(largest, sizes[k - 1] * sizes[k]), Math.Max(widest, sizes[k]));
        }

        using var scratch = new Scratch(stackalloc double[Scratch.OnStack(largest + coefficients.Length)], largest + coefficients.Length);
        Span<double> storage = scratch.Take(largest), scaled = scratch.Take(coefficients.Length);
        Span<int> rows = stackalloc int[widest], columns = stackalloc int[widest];
        var (product, remaining) = (new WideProduct(sign), sizes[0]);
        Normalize(coefficients, scaled, ref product);
        for (var i = 0; i < remaining; i++)
        {
            rows[i] = i;
        }

        // Each differential gives a minor on the rows that the one before left over. They multiply and divide in turn (Cayley).
        for (var k = 1; k < sizes.Count; k++)
        {
            var matrix = Fill(k, scaled, storage);
            for (var j = 0; j < sizes[k]; j++)
            {
                columns[j] = j;
            }

            for (var i = 0; i < remaining; i++)
            {
                var pivot = EliminateBelow(matrix, rows.Slice(i, remaining - i), columns.Slice(0, sizes[k]), i);
                if (pivot == 0)
                {
                    return 0;
                }

                product.Multiply(k % 2 == 1 ? pivot : 1 / pivot);
            }

            columns.Slice(remaining, sizes[k] - remaining).CopyTo(rows);
            remaining = sizes[k] - remaining;
        }

        return product.Value;
    }

    /// <summary>Reads the root off the kernel, and checks it. With one coordinate fewer than there are forms, the root is divided by the last.</summary>
    public bool TryFindRoot(ReadOnlySpan<double> coefficients, double tolerance, Span<double> root)
    {
        var (n, size, count) = (degrees.Length, sizes[0], sizes[1]);
        var needed = (size * (count + size + 1)) + coefficients.Length;
        using var scratch = new Scratch(stackalloc double[Scratch.OnStack(needed)], needed);
        Span<double> scaled = scratch.Take(coefficients.Length), r = scratch.Take(size * size), kernel = scratch.Take(size), point = stackalloc double[n];
        Span<int> order = stackalloc int[size];
        var ignored = new WideProduct(1);
        Normalize(coefficients, scaled, ref ignored);
        PivotedQR.Factor(Fill(1, scaled, scratch.Take(size * count)), count, order, r);
        PivotedQR.NullVector(r, order, kernel);

        var best = 0;
        for (var k = 1; k < n; k++)
        {
            best = Math.Abs(kernel[nearPowers[k * (n + 1)]]) > Math.Abs(kernel[nearPowers[best * (n + 1)]]) ? k : best;
        }

        for (var j = 0; j < n; j++)
        {
            point[j] = kernel[nearPowers[(best * n) + j]] / kernel[nearPowers[best * (n + 1)]];
        }

        var isFound = Vanish(scaled, point, tolerance) && (root.Length == n || Math.Abs(point[n - 1]) > 16 * Doubles.Epsilon);
        for (var j = 0; j < root.Length; j++)
        {
            root[j] = !isFound ? double.NaN : root.Length == n ? point[j] : point[j] / point[n - 1];
        }

        return isFound;
    }

    /// <summary>Pivots on the largest entry of the first row, moves its column to a place, and returns it with the sign of that move.</summary>
    private static double EliminateBelow(Span<double> matrix, ReadOnlySpan<int> rows, Span<int> columns, int place)
    {
        var row = matrix.Slice(rows[0] * columns.Length, columns.Length);
        var best = place;
        for (var j = place + 1; j < columns.Length; j++)
        {
            best = Math.Abs(row[columns[j]]) > Math.Abs(row[columns[best]]) ? j : best;
        }

        (columns[place], columns[best]) = (columns[best], columns[place]);
        var pivot = row[columns[place]];
        foreach (var index in rows.Slice(pivot == 0 ? rows.Length : 1))
        {
            var other = matrix.Slice(index * columns.Length, columns.Length);
            Doubles.AddMultiple(other, -other[columns[place]] / pivot, row);
        }

        return best == place ? pivot : -pivot;
    }

    private void Normalize(ReadOnlySpan<double> coefficients, Span<double> scaled, ref WideProduct product)
    {
        coefficients.CopyTo(scaled);
        for (var form = 0; form < degrees.Length; form++)
        {
            var part = scaled.Slice(starts[form], monomials[form].Count);
            var (scale, power) = (Doubles.MaxAbs(part) is var largest and not 0 ? largest : 1, 1);
            Doubles.Divide(part, scale);
            for (var other = 0; other < degrees.Length; other++)
            {
                power *= other == form ? 1 : degrees[other];
            }

            while (power-- > 0)
            {
                product.Multiply(scale);
            }
        }
    }

    private Span<double> Fill(int level, ReadOnlySpan<double> coefficients, Span<double> storage)
    {
        var matrix = storage.Slice(0, sizes[level - 1] * sizes[level]);
        matrix.Clear();
        foreach (var (row, column, coefficient, parity) in differentials[level - 1])
        {
            matrix[(row * sizes[level]) + column] = parity * coefficients[coefficient];
        }

        return matrix;
    }

    private bool Vanish(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> point, double tolerance)
    {
        for (var form = 0; form < degrees.Length; form++)
        {
            var sum = 0.0;
            for (var term = 0; term < monomials[form].Count; term++)
            {
                var value = coefficients[starts[form] + term];
                for (var j = 0; j < point.Length; j++)
                {
                    value *= Math.Pow(point[j], monomials[form][term][j]);
                }

                sum += value;
            }

            if (!(Math.Abs(sum) <= tolerance * Doubles.SumAbs(coefficients.Slice(starts[form], monomials[form].Count))))
            {
                return false;
            }
        }

        return Doubles.AreFinite(point);
    }

    private static List<int[]> OfDegree(int n, int degree) => degree < 0 ? [] : n == 1 ? [[degree]]
        : [.. from rest in Enumerable.Range(0, degree + 1) from tail in OfDegree(n - 1, rest) select (int[])[degree - rest, .. tail]];

    private static string Key(int forms, IEnumerable<int> monomial) => new([(char)forms, .. monomial.Select(exponent => (char)exponent)]);

    private static Dictionary<string, int> Positions(List<(int Forms, int[] Monomial)> level) => Enumerable.Range(0, level.Count).ToDictionary(i => Key(level[i].Forms, level[i].Monomial));
}
