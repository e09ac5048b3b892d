using System.ComponentModel;
using PolyGen.Implicitization;
using PolyGen.Inversion;
using PolyGen.LinearAlgebra;

namespace PolyGen.Shapes;

/// <summary>
/// The base of a generated type's kernels. It prepares the numbers that they need, and
/// decides the points that their closed form cannot. Instances are immutable and thread-safe.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ParametricShape
{
    /// <summary>The most preimages that are told apart.</summary>
    protected const int MaxPreimages = 256;

    private const double RelativeTolerance = 1e-9;

    private readonly NormalizedMap map;
    private readonly PlaneMatrix planes;
    private readonly MovingSurfaces? surfaces;

    /// <summary>Prepares one map from the coefficients of its numerators and, last, its denominator.</summary>
    protected ParametricShape(MapLayout layout, ReadOnlySpan<double> table)
    {
        map = new NormalizedMap(layout, table);
        planes = layout.Planes is null ? default : new PlaneMatrix(layout.Planes, map);
        surfaces = layout.Quadrics is null ? null : new MovingSurfaces(layout.Quadrics);

        // A fast answer must be this good, which keeps the parameters accurate. It is below every default tolerance.
        Accuracy = (256 * Doubles.Epsilon * map.Size) + (2 * map.Rounding);
        var floor = layout.Parameters.IsBounded ? 0 : 2048 * Doubles.Epsilon * Doubles.MaxAbs(map.Centre);
        LeastTolerance = Math.Max(RelativeTolerance * map.Size, Math.Max(8 * map.Rounding, floor));
        ToleranceByMagnitude = layout.Parameters.IsBounded ? 8 * Doubles.Epsilon : RelativeTolerance;
    }

    internal ref readonly NormalizedMap Map => ref map;

    /// <summary>A point amid the shape.</summary>
    protected ReadOnlySpan<double> Centre => map.Centre;

    /// <summary>The shape's size, or a stand-in for it if the shape is a point.</summary>
    protected double Unit => map.Unit;

    /// <summary>The residual below which a closed form needs no polishing, near the centre.</summary>
    protected double Accuracy { get; }

    /// <summary>The default tolerance is the larger of this and <see cref="ToleranceByMagnitude"/> times the point's largest coordinate.</summary>
    protected double LeastTolerance { get; }

    /// <summary>See <see cref="LeastTolerance"/>.</summary>
    protected double ToleranceByMagnitude { get; }

    /// <summary>Orthonormal moving planes: for each plane and each basis monomial, the factors of (X - Centre) / Unit and of 1.</summary>
    protected ReadOnlySpan<double> Planes => planes.Coefficients;

    /// <summary>A bound on the relative error of <see cref="Planes"/>; infinite if they prove nothing.</summary>
    protected double PlaneError => planes.Error;

    /// <summary>The sum of the magnitudes of the coefficients of (φ - Centre) / Unit, over the denominator as given.</summary>
    protected double CoefficientSum => Doubles.SumAbs(map.Table) / map.DenominatorScale;

    internal void EvaluateInto(ReadOnlySpan<double> parameters, Span<double> point) => Evaluate(parameters, point);

    /// <summary>The generated evaluation, which every answer is checked against.</summary>
    protected abstract void Evaluate(ReadOnlySpan<double> parameters, Span<double> point);

    /// <summary>Finds a preimage, or writes NaN and returns false. A tolerance of NaN stands for the default.</summary>
    protected bool FindOne(ReadOnlySpan<double> point, double tolerance, Span<double> parameters)
    {
        var isFound = Find(point, tolerance, parameters, findsAll: false) > 0;
        if (!isFound)
        {
            parameters.Fill(double.NaN);
        }

        return isFound;
    }

    /// <summary>Writes the preimages one after another, ordered by their first parameter, and returns how many there are.</summary>
    protected int FindAll(ReadOnlySpan<double> point, double tolerance, Span<double> parameters) => Find(point, tolerance, parameters, findsAll: true);

    /// <summary>Writes the value of this member's implicit equation and, if there is room, its gradient.</summary>
    protected void EvaluateImplicit(ReadOnlySpan<double> point, Span<double> result) => surfaces!.Evaluate(map, point, result);

    private int Find(ReadOnlySpan<double> point, double tolerance, Span<double> parameters, bool findsAll)
    {
        var layout = map.Layout;
        var space = layout.Parameters;
        Span<double> normalized = stackalloc double[point.Length];
        map.Normalize(point, normalized);
        if (!Doubles.AreFinite(normalized))
        {
            return 0;
        }

        tolerance = double.IsNaN(tolerance) ? Math.Max(LeastTolerance, ToleranceByMagnitude * Doubles.MaxAbs(point)) : tolerance;
        var normalizedTolerance = Math.Min(tolerance / map.Unit, 1e300);
        Span<double> lower = stackalloc double[space.Count];
        Span<double> upper = stackalloc double[space.Count];
        var verdict = planes.Locate(normalized, normalizedTolerance, lower, upper);
        for (var i = 0; i < space.Count; i++)
        {
            (lower[i], upper[i]) = verdict == Verdict.InBox ? (Math.Max(lower[i], space.LocalLower[i]), Math.Min(upper[i], space.LocalUpper[i])) : space.Reference(i);
            if (verdict == Verdict.None || lower[i] > upper[i])
            {
                return 0;
            }
        }

        var (residualSize, searchSize, capacity) = (layout.Support.Count * (layout.Dimension + 2), Subdivision.StorageFor(layout), parameters.Length / space.Count);
        var needed = residualSize + searchSize + capacity;
        using var scratch = new Scratch(stackalloc double[Scratch.OnStack(needed)], needed);
        var found = new Preimages(this, point, tolerance, parameters, scratch.Take(capacity));
        var residual = new Residual(map, normalized, normalizedTolerance, scratch.Take(residualSize));
        new Subdivision(residual, layout, findsAll, scratch.Take(searchSize)).Search(verdict == Verdict.InBox ? 1 : layout.Charts.Length, lower, upper, ref found);
        found.Sort();
        return found.Count;
    }
}
