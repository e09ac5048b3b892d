using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Curves.Tracing;

/// <summary>Covers a smooth run of strands, given from left to right, by conic arcs that are tangent to it at their ends.</summary>
internal sealed class ConicFit(Fibres fibres, List<Strand> run, double tolerance)
{
    // In 64ths of the range of x. They crowd towards the ends, where the curve may be vertical.
    private static readonly int[] Probes = [1, 4, 10, 20, 32, 44, 54, 60, 63];

    private readonly int bits = 48 + Math.Max(0, -Rational.FromDouble(tolerance).Exponent);

    public List<TracedArc> Arcs() => Cover(new(run[0].Left.Near, run[0].Left.Joint), new(run[run.Count - 1].Right.Near, run[run.Count - 1].Right.Joint));

    private List<TracedArc> Cover(Sample start, Sample end)
    {
        WorkBudget.Spend(50_000);
        var (from, to) = (start.Exact.X, end.Exact.X);
        var probes = Array.ConvertAll(Probes, share => At(from + ((to - from) * share / 64)));
        var middle = probes[Probes.Length / 2];

        // The events hold the extremes of y, so no spike can hide between the probes.
        var checks = probes.Concat(run.Where(strand => from < strand.Right.Near.X && strand.Right.Near.X < to).Select(strand => new Sample(strand.Right.Near))).ToList();
        TracedArc?[] candidates = [Conic(start, middle, end), TracedArc.Segment(start.Point, end.Point)];
        return Array.Find(candidates, arc => arc is { } found && checks.TrueForAll(check => found.Passes(check.Point, tolerance / 2))) is { } fit
            ? [fit]
            : [.. Cover(start, middle), .. Cover(middle, end)];
    }

    private Sample At(Rational x)
    {
        var strand = run.Find(candidate => x <= candidate.Right.Near.X)!;
        return new Sample(x <= strand.Left.Near.X ? strand.Left.Near : (x, fibres.Above(x)[strand.Rank].Approximate(bits)));
    }

    /// <summary>The arc with the ends' tangents through a third point, from its barycentric coordinates: w² = τ₁² / (4 τ₀ τ₂).</summary>
    private TracedArc? Conic(Sample start, Sample middle, Sample end)
    {
        var (first, last) = (fibres.Tangent(start.Exact.X, start.Exact.Y), fibres.Tangent(end.Exact.X, end.Exact.Y));
        var (chord, inner) = ((X: end.Point.X - start.Point.X, Y: end.Point.Y - start.Point.Y), (middle.Point.X - start.Point.X, middle.Point.Y - start.Point.Y));
        var reach = Cross(chord, last) / Cross(first, last);
        var control = (X: reach * first.X, Y: reach * first.Y);
        var (ofControl, ofEnd) = (Cross(inner, chord) / Cross(control, chord), Cross(control, inner) / Cross(control, chord));
        var weight = ofControl / (2 * Math.Sqrt((1 - ofControl - ofEnd) * ofEnd));
        return ofEnd > 0 && weight is > 0.25 and < 4 ? new TracedArc(start.Point, (start.Point.X + control.X, start.Point.Y + control.Y), end.Point, weight) : null;

        static double Cross((double X, double Y) a, (double X, double Y) b) => (a.X * b.Y) - (a.Y * b.X);
    }

    private sealed record Sample((Rational X, Rational Y) Exact, (double X, double Y) Point)
    {
        public Sample((Rational X, Rational Y) exact)
            : this(exact, (exact.X.ToDouble(), exact.Y.ToDouble()))
        {
        }
    }
}
