namespace PolyGen.Runtime.Tests.ControlNets;

/// <summary>NURBS shapes that several tests use.</summary>
internal static class Nurbs
{
    public static readonly double[] CircleKnots = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];
    public static readonly double[] CirclePoints = [1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1, 1, 0];
    public static readonly double[] CircleWeights = [.. Enumerable.Range(0, 9).Select(i => i % 2 == 0 ? 1 : Math.Sqrt(0.5))];

    public static ConicSpline Circle(double radius = 1, double x = 0) => new([.. CirclePoints.Select((value, i) => (radius * value) + (i % 2 == 0 ? x : 0))], CircleKnots, CircleWeights);

    public static double[] Uniform(int count) => [.. Enumerable.Range(0, count).Select(i => (double)i)];

    /// <summary>Seven turns, with a gap between them of a thousandth of the radius.</summary>
    public static SplineSurface Ribbon(Func<double[], double[]> move) => new(
        move([.. Enumerable.Range(0, 59).SelectMany(i => Enumerable.Range(0, 3).SelectMany(j =>
            new[] { (1 + (0.2 * j)) * Math.Cos(i * Math.PI / 4), (1 + (0.2 * j)) * Math.Sin(i * Math.PI / 4), (0.001 * i / 8) + (j == 1 ? 0.01 : 0) }))]),
        Uniform(63),
        [0, 0, 0, 1, 1, 1]);

    /// <summary>A tube closed both ways: periodic along its length, and with a seam around it.</summary>
    public static SplineSurface Tube(Func<double[], double[]> move) => new(
        move([.. Enumerable.Range(0, 11).SelectMany(i => Enumerable.Range(0, 9).SelectMany(j =>
            new[] { (3 + CirclePoints[2 * j]) * Math.Cos(i % 8 * Math.PI / 4), (3 + CirclePoints[2 * j]) * Math.Sin(i % 8 * Math.PI / 4), CirclePoints[(2 * j) + 1] }))]),
        Uniform(15),
        CircleKnots,
        [.. Enumerable.Range(0, 11).SelectMany(_ => CircleWeights)]);
}
