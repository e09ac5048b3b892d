using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Numbers;

/// <summary>A symmetric bilinear form over the rationals.</summary>
internal sealed class BilinearForm(Rational[][] gram)
{
    public int Size => gram.Length;

    public IEnumerable<Rational[]> UnitVectors => Enumerable.Range(0, Size).Select(Unit);

    public static BilinearForm Diagonal(IReadOnlyList<Rational> entries) => new([.. entries.Select((entry, i) => entries.Select((_, j) => i == j ? entry : 0).ToArray())]);

    public static BilinearForm Euclidean(int size) => Diagonal([.. Enumerable.Repeat<Rational>(1, size)]);

    public static Rational[] AddMultiple(IReadOnlyList<Rational> a, Rational factor, IReadOnlyList<Rational> b) => [.. a.Zip(b, (x, y) => x + (factor * y))];

    public static Rational[] Scale(IReadOnlyList<Rational> a, Rational factor) => [.. a.Select(x => x * factor)];

    public Rational[] Unit(int index) => [.. gram.Select((_, i) => (Rational)(i == index ? 1 : 0))];

    public Rational Of(IReadOnlyList<Rational> a) => Of(a, a);

    public Rational Of(IReadOnlyList<Rational> a, IReadOnlyList<Rational> b)
    {
        WorkBudget.Spend(500L * Size * Size);
        return gram.SelectMany((row, i) => row.Select((entry, j) => entry.IsZero ? entry : entry * a[i] * b[j])).Aggregate((x, y) => x + y);
    }

    /// <summary>A vector on which the form is positive, times a short fraction that brings its length near 1.</summary>
    public Rational[] Normalize(IReadOnlyList<Rational> vector) => Scale(vector, (1 / Of(vector)).SquareRoot(2));

    /// <summary>A vector less its parts along orthogonal vectors on which the form is not zero.</summary>
    public Rational[] Reject(Rational[] vector, IEnumerable<Rational[]> axes) => axes.Aggregate(vector, (rest, axis) => AddMultiple(rest, -Of(rest, axis) / Of(axis), axis));

    /// <summary>Lagrange's reduction of a span: orthogonal vectors on which the form is not zero, and independent vectors orthogonal to the whole span.</summary>
    public (List<Rational[]> Axes, List<Rational[]> Radical) Orthogonalize(IEnumerable<Rational[]> vectors)
    {
        var (axes, rest) = (new List<Rational[]>(), vectors.ToList());
        while (rest.Count > 0)
        {
            // The largest entry leads, which keeps the axes from being needlessly skew.
            var (i, j, _) = rest.SelectMany((a, k) => rest.Take(k + 1).Select((b, l) => (k, l, Size: Of(a, b).Abs() * (k == l ? 2 : 1)))).OrderByDescending(entry => entry.Size).First();
            if (Of(rest[i], rest[j]).IsZero)
            {
                break;
            }

            var axis = i == j ? rest[i] : AddMultiple(rest[i], 1, rest[j]);
            axes.Add(axis);
            rest = [.. rest.Where((_, k) => k != i).Select(vector => Reject(vector, [axis]))];
        }

        var radical = new List<Rational[]>();
        while (rest.Find(vector => Array.Exists(vector, x => !x.IsZero)) is { } next)
        {
            var pivot = Array.FindLastIndex(next, x => !x.IsZero);
            radical.Add(next);
            rest = rest.ConvertAll(vector => AddMultiple(vector, -vector[pivot] / next[pivot], next));
        }

        return (axes, radical);
    }

    /// <summary>The same for what is orthogonal to two zeros of the form that are not orthogonal to each other.</summary>
    public (List<Rational[]> Axes, List<Rational[]> Radical) Complement(Rational[] zero, Rational[] partner) =>
        Orthogonalize(UnitVectors.Select(unit => Reject(unit, [AddMultiple(zero, 1, partner), AddMultiple(zero, -1, partner)])));
}
