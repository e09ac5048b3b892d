namespace PolyGen;

/// <summary>Where a ray meets a shape.</summary>
/// <param name="Distance">How far from the ray's origin, in lengths of its direction. It is at least 0.</param>
/// <param name="U">The shape's first parameter there; NaN if it has none.</param>
/// <param name="V">Its second parameter; NaN if it has none.</param>
public readonly record struct RayHit(double Distance, double U, double V);
