using PolyGen;

namespace RayTracer;

internal delegate bool Caster(double ox, double oy, double oz, double dx, double dy, double dz, out RayHit hit, double maxDistance);

/// <summary>What shading needs of a point: its normal, its Gaussian curvature, and coordinates whose whole parts make the chequers.</summary>
internal readonly record struct Spot(Vector Normal, double Curvature, double A, double B);

/// <summary>A shape, scaled and moved. Rays that miss its bounding sphere never reach it.</summary>
internal sealed record Body(Vector Position, double Scale, double Radius, Caster Cast, Func<Vector, RayHit, Spot> Describe);

internal sealed class Scene(List<ControlNet> model)
{
    private readonly Body[] bodies =
    [
        .. Patches(model, (0, 1.5, 0)),
        new((-2.3, -1.6, 0.42), 0.42, 3, Torus.TryIntersectRay, (_, hit) =>
            new(Torus.Normal(hit.U, hit.V), Torus.GaussianCurvature(hit.U, hit.V), 24 * Math.Atan(hit.U) / Math.PI, 12 * Math.Atan(hit.V) / Math.PI)),
        new((2.9, -0.6, 0.85), 0.27, 7.1, Enneper.TryIntersectRay, (_, hit) => new(Enneper.Normal(hit.U, hit.V), Enneper.GaussianCurvature(hit.U, hit.V), 5 * hit.U, 5 * hit.V)),
        new((0.55, -2.2, 0.76), 0.62, 1.9, Goursat.TryIntersectRay, (p, _) => new(Goursat.Normal(p.X, p.Y, p.Z), Goursat.GaussianCurvature(p.X, p.Y, p.Z), 0, 0)),
        new((-3.7, 0.9, 1.05), 0.7, 1.5, Egg.TryIntersectRay, (p, hit) =>
            new(Egg.Normal(p.X, p.Y, p.Z), Egg.GaussianCurvature(p.X, p.Y, p.Z), 16 * Math.Atan2(hit.V, hit.U) / Math.Tau, 20 * Math.Atan(double.Hypot(hit.U, hit.V)) / Math.PI)),
    ];

    /// <summary>The nearest hit of a ray with a unit direction, and the body that it is on.</summary>
    public (Body? Body, RayHit Hit) Trace(Vector origin, Vector direction)
    {
        (Body? Body, RayHit Hit) nearest = (null, new RayHit(double.PositiveInfinity, 0, 0));
        foreach (var body in bodies)
        {
            var (o, d) = ((origin - body.Position) * (1 / body.Scale), direction * (1 / body.Scale));
            if (o.Cross(direction) is var miss && miss.Dot(miss) <= body.Radius * body.Radius && body.Cast(o.X, o.Y, o.Z, d.X, d.Y, d.Z, out var hit, nearest.Hit.Distance))
            {
                nearest = (body, hit);
            }
        }

        return nearest;
    }

    /// <summary>Stands a model on the floor, at a size that suits the picture.</summary>
    private static IEnumerable<Body> Patches(List<ControlNet> model, Vector position)
    {
        var axes = Enumerable.Range(0, 3).Select(axis => model.SelectMany(net => net.Points.Chunk(3), (_, point) => point[axis])).Select(values => (Least: values.Min(), Most: values.Max())).ToArray();
        var scale = 1 / Math.Max(Math.Max(1e-300, (axes[2].Most - axes[2].Least) / 3.3), axes.Max(axis => axis.Most - axis.Least) / 5.5);
        position -= new Vector((axes[0].Least + axes[0].Most) / 2, (axes[1].Least + axes[1].Most) / 2, axes[2].Least) * scale;
        return model.Select(net => new Bicubic(net.RaisedTo(3, 3).Points)).Select(patch =>
            new Body(position, scale, double.PositiveInfinity, patch.TryIntersectRay, (_, hit) => new(patch.Normal(hit.U, hit.V), patch.GaussianCurvature(hit.U, hit.V), 6 * hit.U, 6 * hit.V)));
    }
}
