using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Curves.Tracing;

/// <summary>A piece of a curve between two events of the sweep: the graph of a monotone function.</summary>
internal sealed class Strand
{
    public Strand(int rank, bool isInside) => (Rank, IsInside, Left, Right) = (rank, isInside, new StrandEnd(this), new StrandEnd(this));

    /// <summary>How many real points of the curve lie below it.</summary>
    public int Rank { get; }

    public bool IsInside { get; }

    public StrandEnd Left { get; }

    public StrandEnd Right { get; }
}

/// <summary>Where a strand reaches an event.</summary>
internal sealed class StrandEnd(Strand strand)
{
    public Strand Strand { get; } = strand;

    public StrandEnd Opposite => Strand.Left == this ? Strand.Right : Strand.Left;

    /// <summary>A point of the strand just short of the event.</summary>
    public (Rational X, Rational Y) Near { get; set; }

    /// <summary>The point at the event, which all the strands that meet there share.</summary>
    public (double X, double Y) Joint { get; set; }

    /// <summary>The end at which the same branch goes on within the box, if it does.</summary>
    public StrandEnd? Next { get; set; }

    /// <summary>Whether it goes on smoothly, and in the same direction of x.</summary>
    public bool IsPlain { get; set; }
}
