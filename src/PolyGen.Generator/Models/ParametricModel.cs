using PolyGen.Symbolic.Bases;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Models;

internal readonly record struct Interval(Rational Lower, Rational Upper);

/// <summary>A rational map with its names. Every declaration of a parametric shape comes down to one.</summary>
/// <param name="Parameters">The names of the map's parameters.</param>
/// <param name="Coordinates">The names of its coordinates.</param>
/// <param name="Map">The map, in the parameters and then the coefficients.</param>
/// <param name="Domain">A range for each parameter, or null for all reals.</param>
/// <param name="Coefficients">How a member's coefficients are given.</param>
/// <param name="Description">What was declared, as a sentence of XML.</param>
internal sealed record ParametricModel(
    IReadOnlyList<Variable> Parameters,
    IReadOnlyList<Variable> Coordinates,
    ParametricMap Map,
    IReadOnlyList<Interval>? Domain,
    CoefficientSource Coefficients,
    string Description)
{
    /// <summary>If the coefficients are control points, their basis. The domain is then that of the basis.</summary>
    public BernsteinBasis? Basis { get; init; }

    /// <summary>Whether a member of the declared type has many spans, each of them such a map.</summary>
    public bool IsSpline { get; init; }

    /// <summary>Where the map's coefficients begin among a member's given values. Those before them belong to its equations.</summary>
    public int FirstCoefficient { get; init; }

    /// <summary>The degrees, where they are known from how the map was made.</summary>
    public MapDegrees? KnownDegrees { get; init; }

    /// <summary>The equation of a fixed hypersurface, likewise.</summary>
    public Polynomial? KnownEquation { get; init; }

    public bool IsFamily => Map.CoefficientCount > 0;

    public bool IsTriangle => Basis?.Simplices[0].Dimension == 2;

    public bool IsHypersurface => Map.Dimension == Map.ParameterCount + 1;
}
