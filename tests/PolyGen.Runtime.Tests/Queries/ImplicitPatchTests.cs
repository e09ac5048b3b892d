namespace PolyGen.Runtime.Tests.Queries;

[ImplicitPatch(Cell.Triangle, 2)]
internal sealed partial class QuadraticASpline;

[ImplicitPatch(Cell.Triangle, 3)]
internal sealed partial class CubicASpline;

[ImplicitPatch(Cell.Tetrahedron, 2)]
internal sealed partial class TetrahedronPatch : IPatch;

[ImplicitPatch(Cell.Cube, 2)]
internal sealed partial class CubePatch : IPatch;

[ImplicitPatch(Cell.Prism, 2)]
internal sealed partial class PrismPatch : IPatch;

[ImplicitPatch(Cell.Pyramid, 2)]
internal sealed partial class PyramidPatch : IPatch;

internal interface IPatch
{
    double Implicit(double x, double y, double z);

    bool Contains(double x, double y, double z);

    double GaussianCurvature(double x, double y, double z);

    int IntersectRay(double ox, double oy, double oz, double dx, double dy, double dz, Span<RayHit> hits);

    MeshSize Tessellate(double chordError, Span<double> vertices, Span<int> indices);
}

public class ImplicitPatchTests
{
    private const double Radius = 0.6;

    private static readonly double[] Corners = [1, 2, 5, 1, 2, 4];

    // Each cell is turned, moved and doubled, and holds a part of the sphere about its first vertex.
    [Theory]
    [InlineData(Cell.Tetrahedron)]
    [InlineData(Cell.Cube)]
    [InlineData(Cell.Prism)]
    [InlineData(Cell.Pyramid)]
    public void A_sphere_is_cut_to_its_cell(Cell cell)
    {
        var (random, hits) = (new Random(1), new RayHit[8]);
        var (axes, origin) = (new Random((int)cell).Rotation(3), random.Vector(3, -9, 9));
        var patch = Sphere(cell, [.. origin, .. Place([1, 0, 0]), .. Place([0, 1, 0]), .. Place([0, 0, 1])]);
        for (var trial = 0; trial < 500; trial++)
        {
            double[] local = random.Vector(3, -0.2, 0.95), target = [.. local.Select(x => x * Radius / Sampling.Length(local))], p = Place(local), q = Place(target);
            Assert.Equal(Sampling.Dot(local, local) - (Radius * Radius), patch.Implicit(p[0], p[1], p[2]), 1e-9);
            Assert.Equal(IsInside(cell, local, 0), patch.Contains(p[0], p[1], p[2]));
            Assert.Equal(1 / (4 * Radius * Radius), patch.GaussianCurvature(q[0], q[1], q[2]), 1e-9);
            var count = patch.IntersectRay(origin[0], origin[1], origin[2], q[0] - origin[0], q[1] - origin[1], q[2] - origin[2], hits);
            Assert.Equal(IsInside(cell, target, 0) ? [1.0] : [], hits[..count].Select(hit => Math.Round(hit.Distance, 11)));
        }

        var apex = Place([0, 0, 1]);
        Assert.Equal(1 - (Radius * Radius), patch.Implicit(apex[0], apex[1], apex[2]), 1e-12);
        Assert.Equal(1, patch.IntersectRay(origin[0], origin[1], origin[2], apex[0] - origin[0], apex[1] - origin[1], apex[2] - origin[2], hits));

        var (vertices, indices) = (new double[300_000], new int[300_000]);
        var size = patch.Tessellate(0.002, vertices, indices);
        var points = vertices[..(3 * size.VertexCount)].Chunk(3).Select(point => Array.ConvertAll(axes, axis => Sampling.Dot(axis, point.Zip(origin, (a, b) => a - b)) / 2)).ToArray();
        Assert.All(points, point => Assert.True(IsInside(cell, point, 1e-12) && Math.Abs(Sampling.Length(point) - Radius) < 1e-3));

        // The outward flux of the position gives the area, which a count of directions checks.
        var flux = indices[..size.IndexCount].Chunk(3).Sum(corners => Volume(points[corners[0]], points[corners[1]], points[corners[2]])) * Volume(axes[0], axes[1], axes[2]) / 2;
        var inside = Enumerable.Range(0, 200 * 200).Count(k => ((k / 200) + 0.5) / 200 is var z && double.SinCosPi(((k % 200) + 0.5) / 400) is var (s, c)
            && IsInside(cell, [Radius * c * Math.Sqrt(1 - (z * z)), Radius * s * Math.Sqrt(1 - (z * z)), Radius * z], 0));
        Assert.Equal(inside / 40_000.0 * Math.PI / 2 * Math.Pow(Radius, 3), flux, 3e-3);

        double[] Place(double[] local) => [.. origin.Select((x, i) => x + (2 * Sampling.Dot(local, axes.Select(axis => axis[i]))))];

        static double Volume(double[] a, double[] b, double[] c) => Enumerable.Range(0, 3).Sum(i => a[i] * ((b[(i + 1) % 3] * c[(i + 2) % 3]) - (b[(i + 2) % 3] * c[(i + 1) % 3])));
    }

    [Fact]
    public void A_quadratic_A_spline_is_a_conic_arc()
    {
        double[] points = new double[6], weights = new double[3];
        Assert.True(new QuadraticASpline(Corners, [0, 3, 0, 0, 0, -2]).TryGetBezier(points, weights));
        Assert.InRange(Sampling.Distance([.. points, .. weights], [1, 2, 2, 4, 5, 1, 1, Math.Sqrt(0.75), 1]), 0, 1e-14);

        var leaning = new QuadraticASpline(Corners, [0, 3, 0, -1, -0.5, -2]);
        Assert.True(leaning.TryGetBezier(points, weights));
        AssertArc(new Conic(points, weights).Evaluate, leaning.Implicit, leaning.Contains);
        Assert.False(new QuadraticASpline(Corners, [1, 3, 0, 0, 0, -2]).TryGetBezier(points, weights));
        Assert.False(new QuadraticASpline(Corners, [0, 3, 0, 0, 0, 2]).TryGetBezier(points, weights));

        var (vertices, indices) = (new double[9000], new int[9000]);
        var size = leaning.Tessellate(1e-4, vertices, indices);
        Assert.InRange(size.VertexCount - (size.IndexCount / 2), 1, 3);
        Assert.All(vertices[..(2 * size.VertexCount)].Chunk(2), p => Assert.True(leaning.Contains(p[0], p[1]) && Math.Abs(leaning.Implicit(p[0], p[1])) < 1e-6));
    }

    [Fact]
    public void The_weight_of_a_rational_cubic_is_recovered_and_its_arc_converted()
    {
        var (random, roots, points, weights) = (new Random(1), new double[4], new double[8], new double[4]);
        for (var trial = 0; trial < 300; trial++)
        {
            // An arc inside the triangle; on even trials, tangent to its sides. Its equation is the one cubic through nine of its points.
            double[] inner = random.Vector(2, 0.2, 0.7), lean = random.Vector(2, 0, trial % 2 * 0.2);
            var known = new Cubic([0, 0, lean[0], inner[0], 1 - inner[1] - lean[1], inner[1], 1, 0], [1, random.Between(0.5, 2), random.Between(0.5, 2), 1]);
            var coefficients = Through([.. Enumerable.Range(1, 7).Select(i => known.Evaluate(i / 8.0))]);
            var count = CubicASpline.RationalWeights(coefficients, roots);
            var nearest = roots[..count].MinBy(root => Math.Abs(root - coefficients[9]));
            Assert.Equal(coefficients[9], nearest, 1e-6);
            coefficients[9] = nearest;

            var spline = new CubicASpline(Corners, coefficients);
            Assert.True(spline.TryGetBezier(points, weights), $"Trial {trial}");
            Assert.InRange(Sampling.Distance([.. points[..2], .. points[6..]], Corners[..4]), 0, 1e-14);
            AssertArc(new Cubic(points, weights).Evaluate, spline.Implicit, spline.Contains);
            coefficients[9] += 0.01;
            Assert.False(new CubicASpline(Corners, coefficients).TryGetBezier(points, weights));
        }

        // Condition (95): a line and a conic.
        var reducible = new CubicASpline(Corners, [0, 1, 2, 0, 0, 1, 0, -1, -2, -6]);
        Assert.True(reducible.TryGetBezier(points, weights));
        AssertArc(new Cubic(points, weights).Evaluate, reducible.Implicit, reducible.Contains);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Assert.Throws<ArgumentException>("vertices", () => new QuadraticASpline([0, 0, 1, 1, 2, 2], [0, 1, 0, 0, 0, -1]));
        Assert.Throws<ArgumentException>("vertices", () => new CubePatch(Corners, new double[27]));
        Assert.Throws<ArgumentException>("coefficients", () => new QuadraticASpline(Corners, [1]));
        Assert.Throws<ArgumentException>("coefficients", () => CubicASpline.RationalWeights([1, 1, 1, 1, 1, 1, 1, 1, 1, 1], []));
        Assert.Throws<ArgumentException>("points", () => new QuadraticASpline(Corners, [0, 1, 0, 0, 0, -1]).TryGetBezier([], new double[3]));
    }

    private static void AssertArc(Func<double, (double X, double Y)> arc, Func<double, double, double> equation, Func<double, double, bool> contains) =>
        Assert.All(Enumerable.Range(0, 18).Select(i => arc(i / 17.0)), point => Assert.True(Math.Abs(equation(point.X, point.Y)) < 1e-9 && contains(point.X, point.Y)));

    private static double[] Through((double X, double Y)[] points)
    {
        var basis = Enumerable.Range(0, 10).Select(k => new CubicASpline([0, 0, 1, 0, 0, 1], [.. Enumerable.Range(0, 10).Select(i => i == k ? 1.0 : 0)])).ToArray();
        var rows = new List<double[]>();
        foreach (var row in points.Prepend((X: 0, Y: 0)).Prepend((X: 1, Y: 0)).Select(point => Array.ConvertAll(basis, function => function.Implicit(point.X, point.Y))).Append(new Random(1).Vector(10)))
        {
            var rest = rows.Concat(rows).Aggregate(row, (left, other) => [.. left.Zip(other, (x, y) => x - (Sampling.Dot(left, other) * y))]);
            rows.Add([.. rest.Select(x => x / Sampling.Length(rest))]);
        }

        return [.. rows[^1].Select((x, i) => i is 0 or 3 ? 0 : x)];
    }

    // A quadratic's coefficient of u² + v² + w² is its blossom: 1 for each coordinate whose index is 2.
    private static IPatch Sphere(Cell cell, double[] vertices)
    {
        var range = Enumerable.Range(0, 3);
        var triples = range.SelectMany(a => range.SelectMany(b => range.Select(c => (A: a, B: b, C: c))));
        double[] coefficients = [.. triples.Where(t => cell switch { Cell.Tetrahedron => t.A + t.B + t.C <= 2, Cell.Prism => t.A + t.B <= 2, Cell.Pyramid => t.A + Math.Max(t.B, t.C) <= 2, _ => true })
            .Select(t => (t.A / 2) + (t.B / 2) + (t.C / 2) - (Radius * Radius))];
        return cell switch
        {
            Cell.Tetrahedron => new TetrahedronPatch(vertices, coefficients),
            Cell.Prism => new PrismPatch(vertices, coefficients),
            Cell.Pyramid => new PyramidPatch(vertices, coefficients),
            _ => new CubePatch(vertices, coefficients),
        };
    }

    private static bool IsInside(Cell cell, double[] p, double slack) =>
        p.Min() >= -slack && cell switch { Cell.Tetrahedron => p.Sum(), Cell.Prism => Math.Max(p[0] + p[1], p[2]), Cell.Pyramid => Math.Max(p[0], p[1]) + p[2], _ => p.Max() } <= 1 + slack;
}
