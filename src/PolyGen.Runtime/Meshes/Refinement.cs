using PolyGen.LinearAlgebra;

namespace PolyGen.Meshes;

internal enum EdgeVerdict
{
    Fine,
    Split,

    /// <summary>It cannot be made fine, as across a pole, so nothing that has it is drawn.</summary>
    Broken,
}

/// <summary>What refinement needs to know about a shape.</summary>
internal interface IMeshSource
{
    int Dimension { get; }

    void Locate(Site site, Span<double> position);

    /// <summary>Judges an edge, whose ends are in their fixed order, and gives the site at which to split it.</summary>
    EdgeVerdict Judge(Site from, Site to, out Site middle);
}

/// <summary>
/// Splits edges until each is within the chord error. The choice depends on the edge alone, so neighbours
/// agree and there are no cracks. A quadratic's error inside a triangle is at most 4/3 of that on its edges.
/// </summary>
internal static class Refinement
{
    /// <summary>The share of the chord error that an edge may use: 3/4, less a margin for terms of higher order.</summary>
    public const double EdgeShare = 0.65;

    private const int MaxDepth = 60;

    public static void Segment<TSource>(in TSource source, Site a, Site b, scoped ref MeshBuffer mesh)
        where TSource : struct, IMeshSource
    {
        var verdict = Judge(source, a, b, out var middle);
        if (verdict == EdgeVerdict.Split)
        {
            Segment(source, a, middle, ref mesh);
            Segment(source, middle, b, ref mesh);
        }
        else if (verdict == EdgeVerdict.Fine)
        {
            Emit(source, [a, b], ref mesh);
        }
    }

    public static void Triangle<TSource>(in TSource source, Site a, Site b, Site c, scoped ref MeshBuffer mesh)
        where TSource : struct, IMeshSource => Refine(source, Edge.Of(source, a, b), Edge.Of(source, b, c), Edge.Of(source, c, a), 0, ref mesh);

    // The longest edge that needs it is bisected, which keeps triangles from growing thin.
    private static void Refine<TSource>(in TSource source, Edge first, Edge second, Edge third, int depth, scoped ref MeshBuffer mesh)
        where TSource : struct, IMeshSource
    {
        (first, second, third) = second.Urgency > first.Urgency && second.Urgency >= third.Urgency ? (second, third, first) : third.Urgency > first.Urgency ? (third, first, second) : (first, second, third);
        if (first.Verdict == EdgeVerdict.Split && depth < MaxDepth)
        {
            var median = Edge.Of(source, first.Middle, third.From);
            Refine(source, Edge.Of(source, first.From, first.Middle), median, third, depth + 1, ref mesh);
            Refine(source, Edge.Of(source, first.Middle, second.From), second, median with { From = third.From }, depth + 1, ref mesh);
        }
        else if (first.Verdict != EdgeVerdict.Broken && second.Verdict != EdgeVerdict.Broken && third.Verdict != EdgeVerdict.Broken
            && first.From != second.From && second.From != third.From && third.From != first.From)
        {
            Emit(source, [first.From, second.From, third.From], ref mesh);
        }
    }

    private static EdgeVerdict Judge<TSource>(in TSource source, Site a, Site b, out Site middle)
        where TSource : struct, IMeshSource => a.Precedes(b) ? source.Judge(a, b, out middle) : source.Judge(b, a, out middle);

    private static void Emit<TSource>(in TSource source, scoped ReadOnlySpan<Site> corners, scoped ref MeshBuffer mesh)
        where TSource : struct, IMeshSource
    {
        Span<double> position = stackalloc double[source.Dimension];
        foreach (var corner in corners)
        {
            source.Locate(corner, position);
            mesh.Add(corner, position);
        }
    }

    private readonly record struct Edge(Site From, Site Middle, EdgeVerdict Verdict, double Urgency)
    {
        public static Edge Of<TSource>(in TSource source, Site from, Site to)
            where TSource : struct, IMeshSource
        {
            var verdict = Judge(source, from, to, out var middle);
            return new Edge(from, middle, verdict, verdict == EdgeVerdict.Split ? double.Epsilon + Doubles.Norm([to.A - from.A, to.B - from.B, to.C - from.C]) : 0);
        }
    }
}
