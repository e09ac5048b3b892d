using System.ComponentModel;
using PolyGen.LinearAlgebra;

namespace PolyGen.Shapes;

/// <summary>The range of a shape's parameters t, and the local parameters s = (t - origin) / unit in which its coefficients are given.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ParameterSpace
{
    private readonly double[] origins;
    private readonly double[] units;
    private readonly double[] lower;
    private readonly double[] upper;

    /// <summary>Each array has an entry for each parameter. The bounds are all finite or all infinite.</summary>
    public ParameterSpace(double[] origins, double[] units, double[] lower, double[] upper)
    {
        (this.origins, this.units, this.lower, this.upper) = (origins, units, lower, upper);
        IsBounded = Doubles.IsFinite(lower[0]);
        LocalLower = [.. lower.Select((bound, i) => (bound - origins[i]) / units[i])];
        LocalUpper = [.. upper.Select((bound, i) => (bound - origins[i]) / units[i])];
    }

    internal int Count => origins.Length;

    internal bool IsBounded { get; }

    internal double[] LocalLower { get; }

    internal double[] LocalUpper { get; }

    /// <summary>The interval of a local parameter on which the shape is measured.</summary>
    internal (double Lower, double Upper) Reference(int parameter) => IsBounded ? (LocalLower[parameter], LocalUpper[parameter]) : (-1, 1);

    internal double ToLocal(int parameter, double value) => (value - origins[parameter]) / units[parameter];

    internal double FromLocal(int parameter, double local) => Clamp(parameter, origins[parameter] + (units[parameter] * local));

    internal double Clamp(int parameter, double value) => Doubles.Clamp(value, lower[parameter], upper[parameter]);
}
