using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Varieties;

namespace PolyGen.Symbolic.Cubics;

/// <summary>The lines by which a cubic is parameterized. Each meets it in one free point.</summary>
public enum CubicConstruction
{
    /// <summary>Those that meet two real skew lines of it.</summary>
    RealSkewLines,

    /// <summary>The real ones that meet two conjugate skew lines of it.</summary>
    ConjugateSkewLines,

    /// <summary>Those through a double point.</summary>
    DoublePoint,

    /// <summary>Those that touch it at a point of one of its lines. This map is two-to-one.</summary>
    Tangents,
}

/// <summary>A real rational map onto a cubic.</summary>
/// <param name="Map">The map.</param>
/// <param name="Construction">How it was made; for a cone or a cylinder, how that of its base was.</param>
/// <param name="IsExact">False if irrational coefficients stand as fractions, which are right to about 120 bits.</param>
public sealed record CubicMap(ParametricMap Map, CubicConstruction Construction, bool IsExact)
{
    /// <summary>How many complex parameter values a general point has.</summary>
    public int MapDegree => Construction == CubicConstruction.Tangents ? 2 : 1;

    /// <summary>For a surface with two skew lines, the positions among its real lines of those that meet both. The map misses them.</summary>
    public IReadOnlyList<int> MissedLines { get; init; } = [];

    /// <summary>Hyperplanes, in the equation's coordinates, whose sections the map only approaches as a parameter grows.</summary>
    public IReadOnlyList<Polynomial> LimitPlanes { get; init; } = [];

    /// <summary>This map followed by rational functions of its coordinates.</summary>
    public CubicMap Then(IEnumerable<RationalFunction> functions) => this with { Map = new Parameterization(Map, 1).Then(functions).Map };
}
