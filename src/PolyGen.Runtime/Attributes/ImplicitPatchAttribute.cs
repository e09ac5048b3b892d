namespace PolyGen;

/// <summary>Declares the implicit curves or surfaces of a degree in the Bernstein basis of a cell: A-splines and A-patches. Queries keep to the cell.</summary>
/// <example><code>
/// [ImplicitPatch(Cell.Triangle, 3)] public partial class CubicASpline; // new CubicASpline(vertices, coefficients)
/// </code></example>
/// <param name="cell">The cell.</param>
/// <param name="degree">The degree.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ImplicitPatchAttribute(Cell cell, int degree) : ShapeAttribute
{
    /// <summary>The cell.</summary>
    public Cell Cell { get; } = cell;

    /// <summary>The degree.</summary>
    public int Degree { get; } = degree;
}
