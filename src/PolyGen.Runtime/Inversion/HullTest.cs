using System.Runtime.InteropServices;
using PolyGen.Bernstein;
using PolyGen.LinearAlgebra;

namespace PolyGen.Inversion;

/// <summary>A quick proof that a point is off a surface in space: its net is halved until each part's hull is clear of the point along one of the part's own axes.</summary>
internal struct HullTest(int degreeU, int degreeV, double margin)
{
    private const int MaxDepth = 26;
    private const int MaxBoxes = 200;

    private int boxes;

    /// <summary>The net's points are homogeneous, with weights of one sign. False proves nothing.</summary>
    public static bool Excludes(ReadOnlySpan<double> net, ReadOnlySpan<int> degrees, ReadOnlySpan<double> point, double margin)
    {
        var needed = net.Length * (MaxDepth + 2);
        using var scratch = new Scratch(stackalloc double[Scratch.OnStack(needed)], needed);
        var nets = MemoryMarshal.Cast<double, Quad>(scratch.Take(needed));
        var points = MemoryMarshal.Cast<double, Quad>(net);
        var shift = new Quad(point[0], point[1], point[2], 0);
        for (var i = 0; i < points.Length; i++)
        {
            nets[i] = points[i] - (shift * net[(4 * i) + 3]);
        }

        return new HullTest(degrees[0], degrees[1], margin).Visit(nets, 0);
    }

    private bool Visit(Span<Quad> nets, int depth)
    {
        var (row, count) = (degreeU + 1, (degreeU + 1) * (degreeV + 1));
        var net = nets.Slice(0, count);
        Quad diagonal = net[count - 1] - net[0], other = net[degreeU] - net[count - row], u = diagonal + other, v = diagonal - other;
        Quad normal = Cross(u, v), a = Cross(v, normal), b = Cross(normal, u), toward = net[0] + net[count - 1];
        Quad byX = new(normal.X, a.X, b.X, toward.X), byY = new(normal.Y, a.Y, b.Y, toward.Y), byZ = new(normal.Z, a.Z, b.Z, toward.Z);
        var values = MemoryMarshal.Cast<Quad, double>(net);
        QuadRange along = new((byX * values[0]) + (byY * values[1]) + (byZ * values[2])), own = new(net[0]);
        for (var i = 1; i < net.Length; i++)
        {
            var point = values.Slice(4 * i, 3);
            along.Add((byX * point[0]) + (byY * point[1]) + (byZ * point[2]));
            own.Add(net[i]);
        }

        // The floor keeps a direction that has underflowed from proving anything.
        if (along.Avoids(((Quad.Abs(byX) + Quad.Abs(byY) + Quad.Abs(byZ)) * (margin * own.Magnitude.W)) + new Quad(1e-280, 1e-280, 1e-280, 1e-280)))
        {
            return true;
        }

        // A closed or folded part can have short edges and yet be long, so neither axis waits for ever.
        var alongU = depth % 4 < 2 ? depth % 2 == 0 : (u.X * u.X) + (u.Y * u.Y) + (u.Z * u.Z) > (v.X * v.X) + (v.Y * v.Y) + (v.Z * v.Z);
        QuadNet.Halve(net, alongU ? 1 : row, alongU ? degreeU : degreeV, nets.Slice(count, count));
        return depth < MaxDepth && ++boxes < MaxBoxes && Visit(nets.Slice(count), depth + 1) && Visit(nets, depth + 1);
    }

    private static Quad Cross(Quad a, Quad b) => new((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X), 0);
}
