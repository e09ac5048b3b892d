using Rhino.Geometry;

namespace PolyGen.Runtime.Tests.ControlNets;

public class SplineTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Curves_and_surfaces_evaluate_as_openNURBS_does_and_invert(int seed)
    {
        var random = new Random(seed);
        var (knotsU, knotsV, points, weights) = (Knots(random, 9, 3, seed % 2 == 0), Knots(random, 6, 2, seed > 2), random.Vector(3 * 54), random.Vector(54, 0.3, 3));
        var (curve, surface) = (new SpaceSpline(points.AsSpan(0, 27), knotsU, weights.AsSpan(0, 9)), new SplineSurface(points, knotsU, knotsV, weights));

        // openNURBS leaves out the first and the last knot.
        using var peerCurve = new NurbsCurve(3, rational: true, 4, 9);
        using var peerSurface = NurbsSurface.Create(3, isRational: true, 4, 3, 9, 6);
        for (var i = 0; i < 54; i++)
        {
            var point = new Point3d(points[3 * i], points[(3 * i) + 1], points[(3 * i) + 2]);
            peerSurface.Points.SetControlPoint(i / 6, i % 6, new ControlPoint(point, weights[i]));
            Assert.True(i >= 9 || peerCurve.Points.SetPoint(i, point, weights[i]));
            (peerCurve.Knots[i % 11], peerSurface.KnotsU[i % 11], peerSurface.KnotsV[i % 7]) = (knotsU[(i % 11) + 1], knotsU[(i % 11) + 1], knotsV[(i % 7) + 1]);
        }

        Assert.Equal((peerCurve.Domain.T0, peerCurve.Domain.T1), curve.Domain);
        foreach (var u in random.Vector(200, knotsU[3], knotsU[9]).Concat(knotsU[3..10]))
        {
            var v = random.Between(knotsV[2], knotsV[6]);
            var (onCurve, onSurface) = (curve.Evaluate(u), surface.Evaluate(u, v));
            Assert.InRange(peerCurve.PointAt(u).DistanceTo(new(onCurve.X, onCurve.Y, onCurve.Z)), 0, 1e-13);
            Assert.InRange(peerSurface.PointAt(u, v).DistanceTo(new(onSurface.X, onSurface.Y, onSurface.Z)), 0, 1e-13);
            Assert.True(curve.TryInvert(onCurve.X, onCurve.Y, onCurve.Z, out var t) & surface.TryInvert(onSurface.X, onSurface.Y, onSurface.Z, out var foundU, out var foundV));
            Assert.Equal(u, t, 1e-7);
            Assert.InRange(peerSurface.PointAt(foundU, foundV).DistanceTo(new(onSurface.X, onSurface.Y, onSurface.Z)), 0, 1e-8);
        }
    }

    [Fact]
    public void A_seam_has_both_its_parameters_and_a_knot_has_one()
    {
        var (circle, found) = (Nurbs.Circle(), new double[4]);
        Assert.Equal(2, circle.InvertAll(1, 0, found));
        Assert.InRange(Sampling.Distance(found[..2], [0, 4]), 0, 1e-12);
        Assert.Equal(1, circle.InvertAll(0, 1, found));
        Assert.Equal(1, found[0], 1e-12);
        Assert.Equal(0, circle.InvertAll(0.7, 0.7, found));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Assert.Throws<ArgumentException>("points", () => new Cubic([0, 0, 1, 1]));
        Assert.Throws<ArgumentException>("points", () => new Segment([0, 0, 1, double.NaN]));
        Assert.Throws<ArgumentException>("weights", () => new Segment([0, 0, 1, 1], [1]));
        Assert.Throws<ArgumentException>("weights", () => new Segment([0, 0, 1, 1], [1, 0]));
        Assert.Throws<ArgumentException>("knots", () => new ConicSpline([0, 0, 1, 1, 2, 0], [0, 0, 1, 1]));
        Assert.Throws<ArgumentException>("knots", () => new ConicSpline([0, 0, 1, 1, 2, 0], [0, 0, 2, 1, 3, 3]));
        Assert.Throws<ArgumentException>("knots", () => new ConicSpline([0, 0, 1, 1, 2, 0], [0, 0, 1, 1, 2, 2]));
        Assert.Throws<ArgumentException>("knots", () => new ConicSpline([0, 0, 1, 1, 2, 0], [0, 0, 0, 1, 2, 2, 2]));
    }

    [Fact]
    public void A_bicubic_takes_at_most_16_KB()
    {
        var points = ModelData.Model("vase")[5].Points;
        GC.KeepAlive(new Bicubic(points));
        var before = GC.GetAllocatedBytesForCurrentThread();
        GC.KeepAlive(new Bicubic(points));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16_000);
    }

    /// <summary>Uneven, with one knot repeated inside.</summary>
    private static double[] Knots(Random random, int count, int degree, bool isClamped)
    {
        double[] knots = [.. random.Vector(count + degree + 1, -5, 5).Order()];
        knots[degree + 2] = knots[degree + 1];
        return isClamped ? Array.ConvertAll(knots, knot => Math.Clamp(knot, knots[degree], knots[count])) : knots;
    }
}
