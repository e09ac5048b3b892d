using System.Numerics;

namespace ClebschLines;

/// <summary>The surface within a ball, seen along parallel rays, with its axis of symmetry upright.</summary>
internal static class Scene
{
    private const float Radius = 1.15f;
    private const float LineWidth = 0.0055f;
    private const int Squares = 16;

    private static readonly Vector3 Centre = new(0.12f);
    private static readonly Vector3 Forward = Vector3.Normalize(new(-1.25f, 0.2f, 0.45f));
    private static readonly Vector3 Right = Vector3.Normalize(Vector3.Cross(Forward, Vector3.One));
    private static readonly Vector3 Up = Vector3.Cross(Right, Forward);
    private static readonly Vector3 Light = Vector3.Normalize(Up + (0.6f * Right) - (1.5f * Forward));
    private static readonly (Vector3 Point, Vector3 Direction)[] Lines =
        [.. Enumerable.Range(0, Clebsch.RealLineCount).Select(Clebsch.RealLine).Select(line => (ToVector(line.Point), ToVector(line.Direction)))];

    /// <summary>The colour at a point of the picture, whose coordinates run from -1 to 1.</summary>
    public static Vector3 Colour(float across, float up)
    {
        var depth = Radius * MathF.Sqrt(1 - (across * across) - (up * up));
        if (!(depth > 0) || FirstHit(Centre + (Radius * ((across * Right) + (up * Up))), depth) is not var (x, y, z))
        {
            return Vector3.One;
        }

        var point = ToVector((x, y, z));
        var normal = Vector3.Normalize(ToVector(Clebsch.Gradient(x, y, z)));
        var side = Vector3.Dot(normal, Forward) < 0 ? new Vector3(0.95f, 0.68f, 0.3f) : new Vector3(0.4f, 0.65f, 0.95f);
        var paint = Array.Exists(Lines, line => Vector3.Cross(point - line.Point, line.Direction).Length() < LineWidth) ? new Vector3(0.45f, 0, 0.05f)
            : !Clebsch.TryInvert(x, y, z, out var u, out var v) ? Vector3.UnitY
            : (Square(u) + Square(v)) % 2 == 0 ? side : Vector3.Lerp(side, Vector3.One, 0.7f);
        return paint * (0.4f + (0.6f * Math.Abs(Vector3.Dot(normal, Light))));
    }

    // Each parameter runs round a projective line, which the arc tangent divides evenly.
    private static int Square(double parameter) => (int)Math.Floor(Squares * Math.Atan(parameter) / Math.PI);

    private static (double X, double Y, double Z)? FirstHit(Vector3 middle, double depth)
    {
        var (x, y, z) = At(-depth);
        return Clebsch.TryIntersectRay(x, y, z, Forward.X, Forward.Y, Forward.Z, out var hit, 2 * depth) ? At(hit.Distance - depth) : null;

        (double X, double Y, double Z) At(double distance) => (middle.X + (distance * Forward.X), middle.Y + (distance * Forward.Y), middle.Z + (distance * Forward.Z));
    }

    private static Vector3 ToVector((double X, double Y, double Z) point) => new((float)point.X, (float)point.Y, (float)point.Z);
}
