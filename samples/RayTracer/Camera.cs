namespace RayTracer;

/// <summary>Colours a scene: red where the Gaussian curvature is positive, blue where it is negative.</summary>
internal sealed class Camera(Scene scene)
{
    private static readonly Vector Eye = (0.6, -11, 6.2), Forward = (new Vector(0.1, 0, 1.25) - Eye).Unit, Right = Forward.Cross((0, 0, 1)).Unit, Up = Right.Cross(Forward);
    private static readonly Vector Light = new Vector(-0.5, -0.6, 1).Unit;
    private static readonly Vector Floor = (0.85, 0.85, 0.83), Flat = (0.85, 0.8, 0.62), Convex = (0.85, 0.16, 0.07), Saddle = (0.05, 0.3, 0.8);

    /// <summary>The linear colour at a place in the picture, whose width runs from -1 to 1.</summary>
    public Vector Look(double across, double up)
    {
        var direction = (Forward + (((Right * across) + (Up * up)) * 0.44)).Unit;
        var (body, hit) = scene.Trace(Eye, direction);
        if (body is null)
        {
            return Floor * Brightness(Eye - (direction * (Eye.Z / direction.Z)), (0, 0, 1));
        }

        var point = Eye + (direction * hit.Distance);
        var spot = body.Describe((point - body.Position) * (1 / body.Scale), hit);
        var normal = spot.Normal * (spot.Normal.Dot(direction) > 0 ? -1 : 1);
        var bend = Math.Tanh(0.8 * Math.Sqrt(Math.Abs(spot.Curvature)) / body.Scale);
        var colour = Vector.Mix(Flat, spot.Curvature > 0 ? Convex : Saddle, bend) * (double.IsEvenInteger(Math.Floor(spot.A) + Math.Floor(spot.B)) ? 1 : 0.55);
        var brightness = Brightness(point, normal);
        return Vector.Mix(colour * brightness, (1, 1, 1), brightness < 0.5 ? 0 : 0.5 * Math.Pow(Math.Max(0, normal.Dot((Light - direction).Unit)), 60));
    }

    private double Brightness(Vector point, Vector normal) =>
        0.33 + (0.1 * normal.Z) + (normal.Dot(Light) is > 0 and var facing && scene.Trace(point + (normal * 1e-6), Light).Body is null ? 0.65 * facing : 0);
}
