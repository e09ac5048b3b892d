using PolyGen.Shapes;

namespace PolyGen.Inversion;

/// <summary>
/// Coordinates c on part of the parameter space, in which a large parameter is the reciprocal of a small one.
/// The unit boxes of a few charts cover all real parameters and the points at infinity. The map stays rational in each.
/// </summary>
internal sealed class Chart
{
    private readonly int inverted;
    private readonly bool projective;

    private Chart(MonomialSet support, int inverted, bool projective)
    {
        (this.inverted, this.projective) = (inverted, projective);
        var axes = Enumerable.Range(0, support.VariableCount).ToArray();
        var tops = Array.ConvertAll(axes, axis => projective ? support.TotalDegree() : support.DegreeIn(axis));
        Monomials = new MonomialSet(axes.Length, [.. Enumerable.Range(0, support.Count).SelectMany(term => axes.Select(axis =>
            IsInverted(axis) ? tops[axis] - (projective ? support.DegreeOf(term) : support[term, axis]) : support[term, axis]))]);
        Degrees = Array.ConvertAll(axes, axis => Math.Max(1, Monomials.DegreeIn(axis)));
        Strides = Array.ConvertAll(axes, axis => Degrees.Take(axis).Aggregate(1, (stride, degree) => stride * (degree + 1)));
        DenseCount = Strides[axes.Length - 1] * (Degrees[axes.Length - 1] + 1);
        DenseIndices = [.. Enumerable.Range(0, support.Count).Select(term => axes.Sum(axis => Monomials[term, axis] * Strides[axis]))];
    }

    /// <summary>What each monomial of the support becomes, once denominators are cleared.</summary>
    public MonomialSet Monomials { get; }

    public int[] Degrees { get; }

    /// <summary>The layout of a dense array of coefficients, with the first axis running fastest.</summary>
    public int[] Strides { get; }

    public int DenseCount { get; }

    public int[] DenseIndices { get; }

    /// <summary>
    /// The charts of projective space or of a product of lines, whichever fits the support more tightly and so adds
    /// fewer base points at infinity. The first is the identity, and is all that a bounded domain needs.
    /// </summary>
    public static Chart[] Cover(MonomialSet support, bool isBounded)
    {
        var axes = Enumerable.Range(0, support.VariableCount).ToArray();
        var projective = axes.Aggregate(1.0, (ratio, axis) => ratio * support.TotalDegree() / ((axis + 1.0) * support.DegreeIn(axis))) <= 1;
        var masks = isBounded ? [] : projective ? axes.Select(axis => 1 << axis) : Enumerable.Range(1, (1 << axes.Length) - 1);
        return [.. masks.Prepend(0).Select(mask => new Chart(support, mask, projective))];
    }

    public bool IsInverted(int axis) => ((inverted >> axis) & 1) != 0;

    /// <summary>Converts to local parameters, keeping reciprocals at least <paramref name="least"/> away from zero.</summary>
    public void ToLocal(ReadOnlySpan<double> coordinates, double least, Span<double> local)
    {
        var common = 1.0;
        for (var axis = 0; axis < local.Length; axis++)
        {
            var c = coordinates[axis];
            local[axis] = !IsInverted(axis) ? c : 1 / (Math.Abs(c) >= least ? c : c < 0 ? -least : least);
            common = projective && IsInverted(axis) ? local[axis] : common;
        }

        for (var axis = 0; axis < local.Length; axis++)
        {
            local[axis] *= IsInverted(axis) ? 1 : common;
        }
    }
}
