namespace PolyGen.Runtime.Tests;

[Parametric("u, v", "x = 3v + 3u^2 v - v^3", "y = 3u + 3v^2 u - u^3", "z = 3v^2 - 3u^2")]
internal static partial class Enneper;

[ParametricFamily("u, v", Degree = 2)]
internal sealed partial class Quadratic;
