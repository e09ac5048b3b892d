namespace PolyGen.Samples;

/// <summary>A model for when no file is given: a profile turned about the z axis, as 16 bicubic patches. Four have a collapsed edge.</summary>
internal static class Vase
{
    // The handle length that puts a cubic's midpoint on a quarter circle.
    private const double Handle = 0.5522847498307934;

    private static readonly (double Radius, double Height)[] Profile =
        [(0, 0), (0.4, 0), (0.7, 0), (0.9, 0.2), (1.4, 0.7), (1.6, 1.4), (1.1, 1.9), (0.8, 2.2), (0.45, 2.3), (0.45, 2.7), (0.45, 3), (0.6, 3.2), (0.9, 3.3)];

    private static readonly (double X, double Y)[] Circle =
        [(1, 0), (1, Handle), (Handle, 1), (0, 1), (-Handle, 1), (-1, Handle), (-1, 0), (-1, -Handle), (-Handle, -1), (0, -1), (Handle, -1), (1, -Handle), (1, 0)];

    public static List<ControlNet> Patches() => [.. Enumerable.Range(0, 16).Select(patch => new ControlNet(3, 3,
    [
        .. Profile.Skip(patch / 4 * 3).Take(4).SelectMany(ring => Circle.Skip(patch % 4 * 3).Take(4).SelectMany(turn => new[] { ring.Radius * turn.X, ring.Radius * turn.Y, ring.Height })),
    ]))];
}
