namespace PointCloud;

internal interface IPatch
{
    void Evaluate(ReadOnlySpan<double> u, ReadOnlySpan<double> v, Span<double> x, Span<double> y, Span<double> z);

    int Invert(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, Span<double> u, Span<double> v, double tolerance = double.NaN);

    /// <summary>A degree is fixed at build time, so a patch is raised to the next one that is declared.</summary>
    static IPatch From(ControlNet net) =>
        Math.Max(net.DegreeU, net.DegreeV) <= 3 ? new Bicubic(net.RaisedTo(3, 3).Points) : new Highest(net.RaisedTo(BptFile.MaxDegree, BptFile.MaxDegree).Points);
}

[PolyGen.BezierPatch(3, 3)]
internal sealed partial class Bicubic : IPatch;

[PolyGen.BezierPatch(BptFile.MaxDegree, BptFile.MaxDegree, Members = PolyGen.ShapeMembers.Evaluate | PolyGen.ShapeMembers.Invert)]
internal sealed partial class Highest : IPatch;
