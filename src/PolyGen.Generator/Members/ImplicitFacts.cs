using PolyGen.Generator.Ir;
using PolyGen.Generator.Lowering;
using PolyGen.Generator.Models;
using PolyGen.Symbolic.Cubics;
using PolyGen.Symbolic.Curves;
using PolyGen.Symbolic.Factoring;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Varieties;

namespace PolyGen.Generator.Members;

/// <summary>What Symbolic can prove about a set of equations. Each fact is found once, when a member first needs it, under its own budget.</summary>
internal sealed class ImplicitFacts
{
    private const int MaxQuotedLength = 200;

    public ImplicitFacts(ImplicitModel model, TypeBuilder builder)
    {
        Model = model;
        var (n, given) = (model.Coordinates.Count, Formula.Given("given", 0, model.CoefficientCount));
        Numerators = [.. model.Equations.Select(equation => new LoweredEquation(equation.Numerator, n, given, isScaleFree: false))];
        Denominators = [.. model.Equations.Select(equation => new LoweredEquation(equation.Denominator, n, given, isScaleFree: false))];

        // Cubes of scattered numbers stand for a general member.
        Polynomial[] member = [.. Enumerable.Range(0, n + model.CoefficientCount).Select(i => i < n ? Polynomial.Variable(n, i) : Polynomial.Constant(n, (1_000_003L * (i + 7) * (i + 7) * (i + 7) % 2_000_000_011) + 1))];
        Variety = builder.Defer(() => new CompleteIntersection([.. model.Equations.Select(equation => model.IsFamily ? equation.Numerator.Compose(member) : equation.Numerator)]));
        Projection = builder.Defer(() => BirationalProjection.Find(Variety.Value) ?? throw new UnavailableException(
            Variety.Value.Defect == IntersectionDefect.None ? "no projection that was tried is one-to-one; simplify the equations" : "the equations do not meet transversally; see the warning on them"));
        Curve = builder.Defer(() => builder.Analyse(Projection.Value.Equation, equation => new PlaneCurve(equation)));
        Cubic = builder.Defer(() => builder.Analyse(Projection.Value.Equation, equation => new CubicHypersurface(equation)));
        CubicMap = builder.Defer(() => Cubic.Value.IsIrreducible ? builder.Analyse(() => Cubic.Value.Parameterize().Then(Projection.Value.Inverse)) : throw new UnavailableException(Reducibility()));
    }

    public ImplicitModel Model { get; }

    public IReadOnlyList<LoweredEquation> Numerators { get; }

    public IReadOnlyList<LoweredEquation> Denominators { get; }

    /// <summary>The shape, or a general member of the family.</summary>
    public Lazy<CompleteIntersection> Variety { get; }

    /// <summary>Onto a hypersurface; the identity if the shape is one.</summary>
    public Lazy<BirationalProjection> Projection { get; }

    /// <summary>A curve, or its projection onto the plane.</summary>
    public Lazy<PlaneCurve> Curve { get; }

    /// <summary>A surface or more of degree 3, or its projection onto a hypersurface.</summary>
    public Lazy<CubicHypersurface> Cubic { get; }

    /// <summary>The map onto that, in the shape's own coordinates.</summary>
    public Lazy<CubicMap> CubicMap { get; }

    /// <summary>Whether it is a fixed shape of degree 3.</summary>
    public bool IsCubic => FixedDimension > 0 && TypeBuilder.OrNull(Variety)?.Degree == 3;

    /// <summary>The dimension of a fixed shape whose equations are not known to have a defect; otherwise null.</summary>
    public int? FixedDimension => Model.IsFamily || IsDefective ? null : Model.Coordinates.Count - Model.Equations.Count;

    /// <summary>Whether the equations are known to have a defect, which has its own warning.</summary>
    public bool IsDefective => TypeBuilder.OrNull(Variety) is { Defect: not IntersectionDefect.None };

    /// <summary>A formula that is short enough to quote in a message.</summary>
    public static string Brief(string formula) => formula.Length <= MaxQuotedLength ? formula : formula.Substring(0, MaxQuotedLength) + "...";

    /// <summary>Why a shape with several complex components is not treated as one, naming the factors of its equation.</summary>
    public string Reducibility()
    {
        var factors = Factorization.Of(Projection.Value.Equation);
        var (subject, names) = Model.Equations.Count == 1 ? ("its equation", Model.Coordinates.Names()) : ("the equation of its projection", ProjectionMembers.Coordinates(Model.Coordinates, Projection.Value).Names());
        return factors.Count > 1
            ? $"the shape is reducible, as {subject} has the factors {string.Join(" and ", factors.Select(factor => $"({Brief(factor.Polynomial.ToString(names))})"))}; declare each component as a shape of its own"
            : $"the shape is reducible, as {subject} splits over an extension of the rationals, though not over them";
    }

    /// <summary>The value of each equation.</summary>
    public Value[] At(Value[] point) => Model.Cell is { } cell
        ? [CellFunction.At(cell, Model.CoefficientCount, point)]
        : [.. Numerators.Zip(Denominators, (numerator, denominator) => numerator.At(point) / denominator.At(point))];
}
