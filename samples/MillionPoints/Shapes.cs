using PolyGen;

namespace MillionPoints;

/// <summary>Example 6.2 of Busé and D'Andrea (2004).</summary>
[Parametric("u, v", "x = v + 2u v - 3u^2 - v^2", "y = 3 + v + 2u + 2u v + 3u^2", "z = 1 + 2v + 2u - 2u v - 2u^2")]
internal static partial class Example62;

/// <summary>Example 6.4: every quadratic surface, solved once.</summary>
[ParametricFamily("u, v", Degree = 2)]
internal sealed partial class Quadratic;
