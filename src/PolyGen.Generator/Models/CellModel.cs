using PolyGen.Symbolic.Bases;

namespace PolyGen.Generator.Models;

/// <summary>Mirrors the runtime's <c>Cell</c>.</summary>
internal enum CellKind
{
    Triangle,
    Tetrahedron,
    Cube,
    Prism,
    Pyramid,
}

/// <summary>The domain and basis of an implicit patch. The given values are its coefficients, its vertices, and the matrix that gives the cell's coordinates.</summary>
internal sealed record CellModel(CellKind Kind, int Degree)
{
    public int Dimension => Kind == CellKind.Triangle ? 2 : 3;

    /// <summary>Null for the pyramid, which is no product of simplices.</summary>
    public BernsteinBasis? Basis => Kind switch
    {
        CellKind.Pyramid => null,
        CellKind.Cube => new((1, Degree), (1, Degree), (1, Degree)),
        CellKind.Prism => new((2, Degree), (1, Degree)),
        _ => new((Dimension, Degree)),
    };
}
