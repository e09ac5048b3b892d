using PolyGen.Runtime.Tests.ControlNets;

namespace PolyGen.Runtime.Tests.Queries;

public class RayTests
{
    private readonly RayHit[] hits = new RayHit[32];

    private delegate int Caster(double ox, double oy, double oz, double dx, double dy, double dz, Span<RayHit> hits);

    [ModelFact]
    public void No_ray_misses_its_point_of_the_teaset() => AimAtPatches(1352, "teapot", "teacup", "teaspoon");

    [Fact]
    public void No_ray_misses_its_point_of_a_vase() => AimAtPatches(300, "vase");

    [Fact]
    public void Rays_meet_splines_triangles_and_unbounded_maps()
    {
        var (tube, triangle) = (Nurbs.Tube(points => points), new Triangle(new Random(1).Vector(18), new Random(2).Vector(6, 0.5, 2)));
        Aim("tube", 1000, (u, v) => (3 + (8 * u), 4 * v), tube.Evaluate, tube.IntersectRay);
        Aim("triangle", 1000, (u, v) => (u * (1 - v), v), triangle.Evaluate, triangle.IntersectRay);
        Aim("Enneper", 300, (u, v) => ((4 * u) - 2, (4 * v) - 2), Enneper.Evaluate, Enneper.IntersectRay);
        Aim("torus", 300, (u, v) => ((8 * u) - 4, (8 * v) - 4), Torus.Evaluate, Torus.IntersectRay);
    }

    [Fact]
    public void Both_forms_of_a_torus_give_the_same_hits()
    {
        var (random, others) = (new Random(3), new RayHit[4]);
        Assert.Equal(4, ImplicitTorus.IntersectRay(-10, 0, 0, 2, 0, 0, hits));
        Assert.Equal([3, 4, 6, 7], hits[..4].Select(hit => Math.Round(hit.Distance, 12)));
        Assert.Equal(2, ImplicitTorus.IntersectRay(-10, 0, 1, 1, 0, 0, hits));
        for (var i = 0; i < 300; i++)
        {
            var (o, d) = (random.Vector(3, -4, 4), random.Vector(3));
            var count = Torus.IntersectRay(o[0], o[1], o[2] / 3, d[0], d[1], d[2] / 3, hits);
            Assert.Equal(count, ImplicitTorus.IntersectRay(o[0], o[1], o[2] / 3, d[0], d[1], d[2] / 3, others));
            Assert.InRange(Sampling.Distance(hits[..count].Select(hit => hit.Distance), others[..count].Select(hit => hit.Distance)), 0, 1e-8);
        }
    }

    [Fact]
    public void No_ray_slips_between_patches()
    {
        var (patches, random) = (ModelData.Model("vase").ConvertAll(net => new Bicubic(Placement.Apply("rotated", net.Points, 3))), new Random(4));
        var inside = Placement.Apply("rotated", [0.1, 0.2, 1], 3);
        for (var i = 0; i < 3000; i++)
        {
            var (x, y, z) = patches[random.Next(8)].Evaluate(i % 2 == 0 ? random.Next(2) : random.NextDouble(), i % 3 == 0 ? random.NextDouble() : random.Next(2));
            Assert.Contains(patches, patch => patch.TryIntersectRay(inside[0], inside[1], inside[2], x - inside[0], y - inside[1], z - inside[2], out var hit) && Math.Abs(hit.Distance - 1) < 1e-9);
        }
    }

    [Fact]
    public void A_cubic_meets_a_line()
    {
        Assert.Equal(1, new Cubic([0, 1.74, 0.21, 1.67, 0.28, 1.32, 0.28, 0.86]).IntersectRay(-1, 0.95, 1, 0, hits));
        Assert.Equal(0.93369541114786958, hits[0].U, 1e-14);
    }

    [Fact]
    public void Bad_rays_and_short_buffers_have_their_documented_results()
    {
        var flat = new Bicubic([.. Enumerable.Range(0, 16).SelectMany(i => new double[] { i / 4, i % 4, 0 })]);
        Assert.All(new[] { 0, double.NaN, double.PositiveInfinity }, bad => Assert.Equal(0, flat.IntersectRay(1, 1, -1, 0, 0, bad, hits) + ImplicitTorus.IntersectRay(3, 0, 0, 0, 0, bad, hits)));
        Assert.False(flat.TryIntersectRay(1, 1, -1, 0, 0, 1, out var none, maxDistance: 0.5));
        Assert.True(double.IsNaN(none.Distance));

        var count = flat.IntersectRay(-1, 1, 0, 1, 0.1, 0, hits);
        Assert.InRange(count, 1, hits.Length);
        Assert.All(hits[..count], hit => Assert.Equal(hit.Distance - 1, flat.Evaluate(hit.U, hit.V).X, 1e-9));

        hits[1] = default;
        Assert.Equal((4, 4), (Torus.IntersectRay(-10, 0.5, 0.1, 1, 0, 0, hits.AsSpan(0, 1)), ImplicitTorus.IntersectRay(-10, 0.5, 0.1, 1, 0, 0, [])));
        Assert.Equal(default, hits[1]);
    }

    private void AimAtPatches(int count, params string[] models)
    {
        foreach (var (name, patch) in models.SelectMany(model => ModelData.Model(model).Select((net, i) => ($"{model} {i}", new Bicubic(net.Points)))))
        {
            Aim(name, count, (u, v) => (u, v), patch.Evaluate, (ox, oy, oz, dx, dy, dz, found) =>
            {
                var total = patch.IntersectRay(ox, oy, oz, dx, dy, dz, found);
                Assert.True(total == 0 || (patch.TryIntersectRay(ox, oy, oz, dx, dy, dz, out var nearest) && Math.Abs(nearest.Distance - found[0].Distance) < 1e-6));
                return total;
            });
        }
    }

    private void Aim(string name, int count, Func<double, double, (double U, double V)> place, Func<double, double, (double X, double Y, double Z)> evaluate, Caster cast)
    {
        var (random, (us, vs)) = (new Random(2), Placement.Square(count, name.Sum(letter => letter)));
        foreach (var (u, v) in us.Zip(vs, place))
        {
            var ((x, y, z), d) = (evaluate(u, v), random.Vector(3));
            double[] o = [x - (5 * d[0]), y - (5 * d[1]), z - (5 * d[2])];
            var found = hits[..cast(o[0], o[1], o[2], d[0], d[1], d[2], hits)];
            Assert.True(Array.Exists(found, hit => Math.Abs(hit.Distance - 5) < 1e-6), $"{name} at ({u}, {v}) along ({string.Join(", ", d)}): {string.Join(", ", found)}");
            Assert.Equal(found.OrderBy(hit => hit.Distance), found);
            foreach (var hit in found)
            {
                var point = evaluate(hit.U, hit.V);
                Assert.InRange(Sampling.Distance([point.X, point.Y, point.Z], o.Zip(d, (start, step) => start + (hit.Distance * step))), 0, 1e-9 * (1 + hit.Distance));
            }
        }
    }
}
