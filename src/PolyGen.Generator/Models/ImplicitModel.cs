using PolyGen.Generator.Diagnostics;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Models;

/// <summary>A set of equations with its names. Every declaration of an implicit shape comes down to one.</summary>
/// <param name="Coordinates">The names of the coordinates.</param>
/// <param name="Equations">Each left side less its right side, in the coordinates and then the coefficients.</param>
/// <param name="Places">Where each equation was written.</param>
/// <param name="Coefficients">How a member's coefficients are given.</param>
/// <param name="Description">What was declared, as a sentence of XML.</param>
internal sealed record ImplicitModel(
    IReadOnlyList<Variable> Coordinates,
    IReadOnlyList<RationalFunction> Equations,
    IReadOnlyList<Place> Places,
    CoefficientSource Coefficients,
    string Description)
{
    /// <summary>The point that a parameterization should project from, and where it was written.</summary>
    public (IReadOnlyList<Rational> Point, Place Place)? ProjectFrom { get; init; }

    public int CoefficientCount => Equations[0].Numerator.VariableCount - Coordinates.Count;

    public bool IsFamily => CoefficientCount > 0;

    /// <summary>For an implicit patch, the cell in whose coordinates the equation is.</summary>
    public CellModel? Cell { get; init; }
}
