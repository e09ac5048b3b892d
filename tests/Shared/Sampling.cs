namespace PolyGen.Testing;

internal static class Sampling
{
    public static double Between(this Random random, double lower, double upper) => lower + ((upper - lower) * random.NextDouble());

    public static double[] Vector(this Random random, int length, double lower = -1, double upper = 1) => [.. Enumerable.Range(0, length).Select(_ => random.Between(lower, upper))];

    public static double Distance(IEnumerable<double> a, IEnumerable<double> b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());

    public static double Length(IEnumerable<double> a) => Math.Sqrt(a.Sum(x => x * x));

    /// <summary>The rows of a random orthogonal matrix.</summary>
    public static double[][] Rotation(this Random random, int size)
    {
        var rows = new List<double[]>();
        while (rows.Count < size)
        {
            var row = rows.Concat(rows).Aggregate(random.Vector(size), (rest, other) => [.. rest.Zip(other, (x, y) => x - (Dot(rest, other) * y))]);
            rows.Add([.. row.Select(x => x / Length(row))]);
        }

        return [.. rows];
    }

    public static double Dot(IEnumerable<double> a, IEnumerable<double> b) => a.Zip(b, (x, y) => x * y).Sum();

    public static double[][] Transpose(IReadOnlyList<double[]> rows, int columns) => [.. Enumerable.Range(0, columns).Select(j => rows.Select(row => row[j]).ToArray())];
}
