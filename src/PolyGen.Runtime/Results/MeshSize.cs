namespace PolyGen;

/// <summary>The size of a whole mesh, whether or not it fitted in the buffers.</summary>
/// <param name="VertexCount">The number of vertices. Each takes one value for each coordinate.</param>
/// <param name="IndexCount">The number of indices: three for each triangle of a surface, two for each segment of a curve.</param>
public readonly record struct MeshSize(int VertexCount, int IndexCount);
