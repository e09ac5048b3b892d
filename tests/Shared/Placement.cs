namespace PolyGen.Testing;

/// <summary>The ways a model is moved, none of which may cost an answer.</summary>
internal static class Placement
{
    public static readonly string[] Names = ["as given", "rotated", "tiny", "huge", "far", "noisy"];

    public static double Scale(string name) => name == "tiny" ? 1e-6 : name == "huge" ? 1e6 : 1;

    public static double[] Apply(string name, double[] points, int dimension)
    {
        var rotation = new Random(5).Rotation(dimension);
        return name == "rotated" ? [.. points.Chunk(dimension).SelectMany(point => rotation.Select(row => Sampling.Dot(row, point)))]
            : Array.ConvertAll(points, x => name == "far" ? x + 1e6 : x * Scale(name));
    }

    /// <summary>Points of the unit square: its corners, then one in eight on an edge or very near one, and the rest anywhere.</summary>
    public static (double[] U, double[] V) Square(int count, int seed)
    {
        var random = new Random(seed);
        var (u, v) = (random.Vector(count, 0, 1), random.Vector(count, 0, 1));
        for (var i = 0; i < count; i += i < 4 ? 1 : 8)
        {
            var edge = Math.Abs(random.Next(2) - (i % 3 == 0 ? Math.Pow(10, random.Between(-14, -2)) : 0));
            (u[i], v[i]) = i < 4 ? (i / 2, i % 2) : random.Next(2) == 0 ? (edge, v[i]) : (u[i], edge);
        }

        return (u, v);
    }
}
