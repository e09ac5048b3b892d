using PolyGen;

namespace ClebschLines;

/// <summary>Clebsch's diagonal cubic, all of whose 27 lines are real and finite in these coordinates.</summary>
[Implicit("x, y, z", "81(x^3 + y^3 + z^3) - 189(x^2 y + x^2 z + x y^2 + x z^2 + y^2 z + y z^2) + 54x y z + 126(x y + x z + y z) - 9(x^2 + y^2 + z^2) - 9(x + y + z) + 1")]
internal static partial class Clebsch;
