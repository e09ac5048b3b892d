using PolyGen;

namespace RayTracer;

[BezierPatch(3, 3)]
internal sealed partial class Bicubic;

[Parametric("u, v", "x = (2 + (1 - v^2)/(1 + v^2)) (1 - u^2)/(1 + u^2)", "y = (2 + (1 - v^2)/(1 + v^2)) 2u/(1 + u^2)", "z = 2v/(1 + v^2)")]
internal static partial class Torus;

[Parametric("u, v", "x = 3v + 3u^2 v - v^3", "y = 3u + 3v^2 u - u^3", "z = 3v^2 - 3u^2", Domain = "-1..1, -1..1")]
internal static partial class Enneper;

/// <summary>A quadric, so it gets a parameterization and an inverse from its equation.</summary>
[Implicit("x, y, z", "x^2 + y^2 + 4z^2/9 = 1")]
internal static partial class Egg;

[Implicit("x, y, z", "x^4 + y^4 + z^4 - x^2 - y^2 - z^2 + 2/5")]
internal static partial class Goursat;
