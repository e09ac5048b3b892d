using System.Xml.Linq;
using PolyGen.Runtime.Tests.ControlNets;

namespace PolyGen.Runtime.Tests.Queries;

[Parametric("u, v", "x = u", "y = v", "z = 1/(u - v/3)")]
internal static partial class WithPole;

[Parametric("u, v", "x = u", "y = v", "z = u v/(u^2 + v^2)")]
internal static partial class WithBasePoint;

public class MeshTests
{
    private delegate MeshSize Mesher(Span<double> vertices, Span<int> indices);

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.004)]
    public void Meshes_of_a_torus_keep_to_the_chord_error(double error)
    {
        var (fromMap, fromEquation) = (Make((vertices, indices) => Torus.Tessellate(-2, 3, -4, 4, error, vertices, indices)), Make((vertices, indices) => ImplicitTorus.Tessellate(-5, 5, -5, 5, -2, 2, error, vertices, indices)));
        Assert.InRange(Samples(fromMap).Concat(Samples(fromEquation)).Max(point => Math.Abs(double.Hypot(double.Hypot(point[0], point[1]) - 3, point[2]) - 1)), error / 20, error);

        // Closed and oriented: every edge once in each direction. And Euler's number is a torus's.
        var edges = Edges(fromEquation.Indices);
        Assert.True(edges.ToHashSet().SetEquals(edges.Select(edge => (edge.To, edge.From))) && edges.Distinct().Count() == edges.Count);
        Assert.Equal(0, fromEquation.Points.Length - (edges.Count / 2) + (edges.Count / 3));
        var volume = fromEquation.Indices.Chunk(3).Select(corners => Array.ConvertAll(corners, i => fromEquation.Points[i]))
            .Sum(p => (p[0][2] + p[1][2] + p[2][2]) * (((p[1][0] - p[0][0]) * (p[2][1] - p[0][1])) - ((p[1][1] - p[0][1]) * (p[2][0] - p[0][0]))) / 6);
        Assert.Equal(6 * Math.PI * Math.PI, volume, 120 * error);
    }

    [Fact]
    public void Meshes_of_domains_keep_to_the_chord_error_and_have_no_cracks()
    {
        var (patch, triangle, tube) = (new Bicubic(ModelData.Model("vase")[0].Points), new Triangle(new Random(1).Vector(18)), Nurbs.Tube(points => points));
        Check(Make((vertices, indices) => patch.Tessellate(0.002, vertices, indices)), 0.002, p => patch.Closest(p[0], p[1], p[2], out _, out _));
        Check(Make((vertices, indices) => triangle.Tessellate(0.01, vertices, indices)), 0.01, p => triangle.Closest(p[0], p[1], p[2], out _, out _));
        Check(Make((vertices, indices) => tube.Tessellate(0.05, vertices, indices)), 0.05, p => tube.Closest(p[0], p[1], p[2], out _, out _));

        static void Check((double[][] Points, int[] Indices) mesh, double error, Func<double[], double> distance)
        {
            Assert.InRange(Samples(mesh).Max(distance), 0, error);
            Assert.Equal(1, mesh.Points.Length - Edges(mesh.Indices).DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To))).Count() + (mesh.Indices.Length / 3));
        }
    }

    [Fact]
    public void Poles_and_base_points_leave_no_spike_and_no_NaN()
    {
        var pole = Make((vertices, indices) => WithPole.Tessellate(-1, 1, -1, 1, 0.02, vertices, indices));
        Assert.All(pole.Indices.Chunk(3), corners => Assert.Single(corners.Select(i => Math.Sign(pole.Points[i][2])).Distinct()));
        var pinch = Make((vertices, indices) => WithBasePoint.Tessellate(-1, 1, -1, 1, 0.02, vertices, indices));
        Assert.All(Samples(pinch), p => Assert.True(double.Hypot(p[0], p[1]) < 0.03 || Math.Abs(p[2] - (p[0] * p[1] / ((p[0] * p[0]) + (p[1] * p[1])))) < 0.02 * (1 + (1 / double.Hypot(p[0], p[1])))));
    }

    [Fact]
    public void A_curve_becomes_segments_with_parameters_and_both_formats_are_written()
    {
        var circle = Nurbs.Circle();
        var (vertices, indices, parameters) = (new double[2000], new int[2000], new double[1000]);
        var size = circle.Tessellate(1e-3, vertices, indices, parameters);
        Assert.InRange(size.IndexCount / 2, 70, 280);
        Assert.All(indices[..size.IndexCount].Chunk(2), ends => Assert.InRange(double.Hypot(vertices[2 * ends[0]] + vertices[2 * ends[1]], vertices[(2 * ends[0]) + 1] + vertices[(2 * ends[1]) + 1]) / 2, 1 - 1e-3, 1));
        Assert.All(Enumerable.Range(0, size.VertexCount), i => Assert.Equal(circle.Evaluate(parameters[i]), (vertices[2 * i], vertices[(2 * i) + 1])));

        using StringWriter svg = new(), obj = new() { NewLine = "\n" };
        MeshWriter.WriteSvg(svg, vertices.AsSpan(0, 2 * size.VertexCount), indices.AsSpan(0, size.IndexCount));
        Assert.Equal(size.IndexCount / 2, XDocument.Parse(svg.ToString()).Root!.Elements().Single().Attribute("d")!.Value.Count(letter => letter == 'L'));
        MeshWriter.WriteObj(obj, [0, 0, 0, 1.5, 0, 0, 0, 1, -2], [0, 1, 2]);
        Assert.Equal("v 0 0 0\nv 1.5 0 0\nv 0 1 -2\nf 1 2 3\n", obj.ToString());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_chord_error_must_be_positive(double error)
    {
        Assert.Throws<ArgumentOutOfRangeException>("chordError", () => Nurbs.Circle().Tessellate(error, [], []));
        Assert.Throws<ArgumentOutOfRangeException>("chordError", () => ImplicitTorus.Tessellate(-5, 5, -5, 5, -2, 2, error, [], []));
    }

    /// <summary>Asks for the size with buffers that are too short, and then for the mesh.</summary>
    private static (double[][] Points, int[] Indices) Make(Mesher mesher)
    {
        var size = mesher(new double[7], new int[2]);
        var (vertices, indices) = (new double[3 * size.VertexCount], new int[size.IndexCount]);
        Assert.Equal(size, mesher(vertices, indices));
        Assert.True(indices.Length > 0 && Array.TrueForAll(vertices, double.IsFinite));
        return ([.. vertices.Chunk(3)], indices);
    }

    private static List<(int From, int To)> Edges(int[] indices) => [.. indices.Select((index, i) => (index, indices[i % 3 == 2 ? i - 2 : i + 1]))];

    private static IEnumerable<double[]> Samples((double[][] Points, int[] Indices) mesh)
    {
        var random = new Random(1);
        return mesh.Indices.Chunk(3).Select(corners => random.Vector(3, 0, 1) is var weights
            ? Enumerable.Range(0, 3).Select(axis => Sampling.Dot(weights, corners.Select(i => mesh.Points[i][axis])) / weights.Sum()).ToArray()
            : []);
    }
}
