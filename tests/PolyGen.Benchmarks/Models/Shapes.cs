namespace PolyGen.Benchmarks.Models;

[BezierCurve(3)]
internal sealed partial class Cubic;

[BezierTriangle(2)]
internal sealed partial class Triangle;

[BezierPatch(3, 3)]
internal sealed partial class Bicubic;

[NurbsCurve(3, Dimension = 3)]
internal sealed partial class Spline;

[NurbsSurface(3, 3)]
internal sealed partial class SplineSurface;
