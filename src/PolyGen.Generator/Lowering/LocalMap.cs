using PolyGen.Generator.Ir;
using PolyGen.Generator.Models;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Lowering;

/// <summary>A model's map in local parameters s = (t - origin) / unit, in which it is evaluated and inverted.</summary>
internal sealed class LocalMap
{
    public LocalMap(ParametricModel model)
    {
        Model = model;
        Map = model.Map;
        var frames = new List<(Rational Origin, Rational Unit)>();
        for (var i = 0; i < Map.ParameterCount; i++)
        {
            var (origin, unit) = model.Domain is { } domain ? MapFrame.ForInterval(domain[i].Lower, domain[i].Upper) : (model.IsFamily ? 0 : MapFrame.ParameterOrigin(Map, i), 1);
            var count = Map.Denominator.VariableCount;
            Map = origin.IsZero && unit == 1 ? Map : Map.Substitute(i, (Polynomial.Variable(count, i) * unit) + Polynomial.Constant(count, origin));
            frames.Add((origin, unit));
        }

        Frames = frames;
        Coefficients = Formula.Given("given", model.FirstCoefficient, Map.CoefficientCount);
        Origin = model.IsFamily ? Formula.Given("Centre", 0, Map.Dimension) : [.. FixedOrigin.Select(coordinate => (Value)coordinate)];
    }

    public ParametricModel Model { get; }

    public ParametricMap Map { get; }

    public IReadOnlyList<(Rational Origin, Rational Unit)> Frames { get; }

    public IReadOnlyList<Value> Coefficients { get; }

    /// <summary>The point from which formulas in the coordinates measure them.</summary>
    public IReadOnlyList<Value> Origin { get; }

    /// <summary>That point for a fixed shape; zero for a family.</summary>
    public IReadOnlyList<Rational> FixedOrigin => Model.IsFamily ? new Rational[Map.Dimension] : MapFrame.CoordinateOrigin(Map);

    /// <summary>The map less <see cref="FixedOrigin"/>.</summary>
    public ParametricMap Centred() => new(
        Map.ParameterCount,
        Map.Coordinates.Zip(FixedOrigin, (coordinate, origin) => origin.IsZero ? coordinate : coordinate - Polynomial.Constant(Map.Denominator.VariableCount, origin)));

    public Value[] ToLocal(IEnumerable<Value> parameters) => [.. parameters.Zip(Frames, (t, frame) => Formula.Round((t - frame.Origin) / frame.Unit))];

    public Value[] FromLocal(IEnumerable<Value> local) => [.. local.Zip(Frames, (s, frame) => Formula.Round((s * frame.Unit) + frame.Origin))];

    /// <summary>The point at some parameters. It rounds alike in every kernel, so a check on it is a check on <c>Evaluate</c>.</summary>
    public Value[] Evaluate(IEnumerable<Value> parameters)
    {
        var local = ToLocal(parameters);
        return [.. Map.Coordinates.Select(coordinate =>
        {
            Value numerator = Horner.Of(coordinate.Numerator, local, Coefficients), denominator = Horner.Of(coordinate.Denominator, local, Coefficients);
            var isShared = Map.Coordinates.Count(other => other.Denominator.Equals(coordinate.Denominator)) > 1;
            return Formula.Round(isShared ? numerator * (1 / denominator) : numerator / denominator);
        })];
    }
}
