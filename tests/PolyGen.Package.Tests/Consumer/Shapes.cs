using PolyGen;

namespace Consumer
{
    /// <summary>Its closed form is a cross product.</summary>
    [Parametric("u, v", "x = 2u/(1 + u^2 + v^2)", "y = 2v/(1 + u^2 + v^2)", "z = (u^2 + v^2 - 1)/(1 + u^2 + v^2)")]
    public static partial class Sphere
    {
    }

    /// <summary>Its closed form is an elimination, long enough to be split.</summary>
    [ParametricFamily("u, v", Degree = 3)]
    public sealed partial class Cubic
    {
    }
}
