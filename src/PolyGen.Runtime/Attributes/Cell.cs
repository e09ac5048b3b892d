namespace PolyGen;

/// <summary>The cell of an implicit patch, in coordinates u, v and w that run from its first vertex to each of the others, and are at least 0.</summary>
public enum Cell
{
    /// <summary>In the plane: u + v ≤ 1.</summary>
    Triangle,

    /// <summary>u + v + w ≤ 1.</summary>
    Tetrahedron,

    /// <summary>Each of u, v and w is at most 1.</summary>
    Cube,

    /// <summary>u + v ≤ 1 and w ≤ 1.</summary>
    Prism,

    /// <summary>u + w ≤ 1 and v + w ≤ 1: a parallelogram, and an apex at the last vertex.</summary>
    Pyramid,
}
