namespace PolyGen.Benchmarks.Models;

/// <summary>Random parameters of one shape, their images, and room for answers.</summary>
internal sealed class Cloud
{
    public const int Count = 2048;

    public Cloud(Random random, Func<double, double, (double X, double Y, double Z)> evaluate, bool isTriangle = false, double offset = 0)
    {
        for (var i = 0; i < Count; i++)
        {
            var (u, v) = (random.NextDouble(), random.NextDouble());
            var ((x, y, z), shift) = (isTriangle && u + v > 1 ? evaluate(1 - u, 1 - v) : evaluate(u, v), random.Vector(3, -offset, offset));
            (X[i], Y[i], Z[i]) = (x + shift[0], y + shift[1], z + shift[2]);
        }
    }

    public double[] X { get; } = new double[Count];

    public double[] Y { get; } = new double[Count];

    public double[] Z { get; } = new double[Count];

    public double[] U { get; } = new double[Count];

    public double[] V { get; } = new double[Count];

    /// <summary>A pass over all clouds that gives each to a method.</summary>
    public static Func<int> Pass<TShape>(TShape[] shapes, Cloud[] clouds, Func<TShape, Cloud, int> method) => () =>
    {
        var found = 0;
        for (var i = 0; i < shapes.Length; i++)
        {
            found += method(shapes[i], clouds[i]);
        }

        return found;
    };

    /// <summary>The same for a method of one point that is slow beside a delegate call.</summary>
    public static Func<int> Pass<TShape>(TShape[] shapes, Cloud[] clouds, Func<TShape, Cloud, int, bool> method, int count = Count) => Pass(shapes, clouds, (shape, cloud) =>
    {
        var found = 0;
        for (var i = 0; i < count; i++)
        {
            found += method(shape, cloud, i) ? 1 : 0;
        }

        return found;
    });
}
