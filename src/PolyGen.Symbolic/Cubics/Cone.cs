using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Cubics;

/// <summary>A cubic that does not change along some directions, or along the rays from a point: a cylinder or a cone over a base of lower dimension.</summary>
internal sealed class Cone
{
    private readonly CubicFrame frame;
    private readonly Rational[][] vertices;
    private readonly List<int> kept;

    private Cone(CubicFrame frame, Rational[][] vertices)
    {
        (this.frame, this.vertices) = (frame, vertices);
        kept = [.. Enumerable.Range(0, frame.Dimension + 1).Except(vertices.Select(vertex => Array.FindLastIndex(vertex, entry => !entry.IsZero)))];
        Base = frame.Form.Compose(Place([.. Forms.Variables(kept.Count - 1), Polynomial.Constant(kept.Count - 1, 1)]));
    }

    /// <summary>The equation of a section that misses the vertices.</summary>
    public Polynomial Base { get; }

    /// <summary>Null unless the cubic's partial derivatives are dependent.</summary>
    public static Cone? Of(CubicFrame frame) => RationalNullSpace.Of(frame.Form.Gradient()) is { Length: > 0 } vertices ? new Cone(frame, vertices) : null;

    /// <summary>A map of the base, with one more parameter for each vertex.</summary>
    public ParametricMap Extend(ParametricMap map)
    {
        var count = frame.Dimension - 1;
        Polynomial[] section = [.. map.Numerators.Append(map.Denominator).Select(form => form.Renumber(count, [.. Enumerable.Range(0, map.ParameterCount)]))];
        var (steps, one) = (Forms.Variables(count).Skip(map.ParameterCount).ToList(), Polynomial.Constant(count, 1));

        // Only the last vertex can be finite. Its parameter then scales the section, so that zero gives the apex.
        var hasApex = !vertices[vertices.Length - 1][frame.Dimension].IsZero;
        var scale = hasApex ? steps[steps.Count - 1] : one;
        var offset = Forms.Span(vertices, hasApex ? [.. steps.Take(steps.Count - 1), one] : steps);
        return frame.ToMap([.. Place(section).Zip(offset, (onBase, along) => (onBase * scale) + (along * section[section.Length - 1]))]);
    }

    private Polynomial[] Place(Polynomial[] values) => [.. Enumerable.Range(0, frame.Dimension + 1).Select(i => kept.IndexOf(i) is var k and >= 0 ? values[k] : values[0] * 0)];
}
