using PolyGen;

namespace CurveGallery;

[Implicit("x, y", "(x^2 + y^2)^3 = 16x^2 y^2"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class Quadrifolium;

[Implicit("x, y", "2x^4 - 3x^2 (y + 1) + (y + 1)^2 y^2 = 0"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class Tacnode;

[Implicit("x, y", "(x^2 + y^2 - 3)^3 + 81x^2 y^2 = 0"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class Astroid;

[Implicit("x, y", "y^2 = 4(x + 1/2)^2 (x - 1/2)"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class Acnode;

[Implicit("x, y", "144(x^4 + y^4) - 675(x^2 + y^2) + 350x^2 y^2 + 729 = 0"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class Trott;

[Implicit("x, y", "y^2 (y^2 - 1) = x^2 (x^2 - 1.5)"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class DevilsCurve;

[Implicit("x, y", "(x^2 + y^2 - 1)^3 = x^2 y^3"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class Heart;

[Implicit("x, y", "(y - x^2 + 1)(x^2 + y^2 - 1)(y^2 - x^3) = 0"), Trace(Gallery.Box, Tolerance = Gallery.Tolerance)]
internal static partial class ThreeComponents;
