using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Series;

namespace PolyGen.Symbolic.Curves.Local;

/// <summary>A branch in the parameter τ for which the coordinate that moves fastest is exactly c τᵏ (Bajaj 1988, section 4, steps 1 to 3).</summary>
/// <param name="Axis">That coordinate.</param>
/// <param name="Offsets">Each coordinate less its value at the centre.</param>
internal sealed record PuiseuxForm(int Axis, PowerSeries[] Offsets)
{
    /// <summary>k, the multiplicity of the branch.</summary>
    public int Multiplicity => Offsets[Axis].Order;

    /// <summary>From a branch that can be expanded to any precision. The result is known through a given power, and through k.</summary>
    public static PuiseuxForm Of(Func<int, PowerSeries[]> expand, RealEmbedding embedding, int order)
    {
        var offsets = expand(order + 1);
        for (var precision = 2 * (order + 1); offsets.Min(offset => offset.Order) >= offsets.Min(offset => offset.Precision); precision *= 2)
        {
            offsets = expand(precision);
        }

        var k = offsets.Min(offset => offset.Order);
        var axis = Enumerable.Range(0, offsets.Length).OrderByDescending(i => embedding.Value(offsets[i].Terms[k], 40).Abs().ToDouble()).First();
        var t = offsets[axis].Unit().Pow(new Rational(1, k)).Raise(1).Revert();
        return new PuiseuxForm(axis, Array.ConvertAll(offsets, offset => offset.Compose(t)));
    }
}
