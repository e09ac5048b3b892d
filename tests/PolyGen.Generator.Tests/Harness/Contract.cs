namespace PolyGen.Generator.Tests.Harness;

/// <summary>The promises of inversion, as assertions.</summary>
internal static class Contract
{
    /// <summary>Seeded parameters: mostly ordinary, some large, some small, and some on a grid of special values.</summary>
    public static double[][] Parameters(int parameterCount, int count, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(i => random.Vector(parameterCount).Select(t => (i % 20) switch
        {
            0 => Math.Round(4 * t) / 2,
            1 => 30 * t,
            2 => t / 1000,
            _ => 2 * t,
        }).ToArray())];
    }

    public static double[][] Within(int parameterCount, int count, double lower, double upper, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(i => random.Vector(parameterCount, 0, 1).Select(t => lower + ((upper - lower) * (i % 10 == 0 ? Math.Round(2 * t) / 2 : t))).ToArray())];
    }

    /// <summary>Both forms find every image of the parameters, with no miss and no wrong answer. Returns the scalar form's answers.</summary>
    public static double[][] RoundTrips(Shape shape, IReadOnlyList<double[]> parameters, double size = 1, double tolerance = double.NaN) =>
        Finds(shape, [.. shape.ValuesOnSpans("Evaluate", parameters).Where(point => point.All(double.IsFinite))], size, tolerance);

    /// <summary>With the default tolerance, an answer must be within 1e-8 of the larger of the given size and the point.</summary>
    public static double[][] Finds(Shape shape, IReadOnlyList<double[]> points, double size = 1, double tolerance = double.NaN)
    {
        var onSpans = shape.Invert(points, tolerance);
        var answers = new double[points.Count][];
        for (var i = 0; i < points.Count; i++)
        {
            var allowed = double.IsNaN(tolerance) ? 1e-8 * Math.Max(size, points[i].Max(Math.Abs)) : tolerance;
            foreach (var answer in new[] { onSpans[i], answers[i] = shape.TryInvert(points[i], tolerance)! })
            {
                if (answer is null || !(Sampling.Distance(shape.Evaluate(answer), points[i]) <= allowed))
                {
                    Assert.Fail($"Point {i}, {Show(points[i])}, was {(answer is null ? "missed" : "wrongly inverted to " + Show(answer))}.");
                }
            }
        }

        return answers;
    }

    public static void Refuses(Shape shape, IReadOnlyList<double[]> points, double tolerance = double.NaN)
    {
        Assert.All(shape.Invert(points, tolerance), Assert.Null);
        Assert.All(points, point => Assert.Null(shape.TryInvert(point, tolerance)));
    }

    /// <summary>Points at a given distance, in random directions, from the images of the parameters.</summary>
    public static double[][] Displaced(Shape shape, IReadOnlyList<double[]> parameters, double distance)
    {
        var random = new Random(2);
        return [.. shape.ValuesOnSpans("Evaluate", parameters).Where(point => point.All(double.IsFinite)).Select(point =>
        {
            var direction = random.Vector(point.Length);
            return point.Zip(direction, (x, d) => x + (distance * d / Sampling.Length(direction))).ToArray();
        })];
    }

    /// <summary>The error in the parameters that nine points in ten stay within.</summary>
    public static double TypicalError(IReadOnlyList<double[]> parameters, IReadOnlyList<double[]> answers) =>
        parameters.Zip(answers, Sampling.Distance).Order().ElementAt(parameters.Count * 9 / 10);

    public static string Show(IEnumerable<double> values) => $"({string.Join(", ", values)})";
}
