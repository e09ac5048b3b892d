using PolyGen.Generator.Lowering;
using PolyGen.Generator.Models;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Generator.Members;

/// <summary>What Symbolic can prove about a model. Each fact is found once, when a member first needs it, under its own budget.</summary>
internal sealed class ParametricFacts
{
    private const int MaxPlaneBasis = 48;
    private const int MaxBasisBesideFit = 7;
    private const int MaxQuadricBasis = 25;
    private const int MaxFamilyEquationTerms = 400;

    public ParametricFacts(ParametricModel model, TypeBuilder builder)
    {
        Model = model;
        Local = new LocalMap(model);
        Degrees = builder.Defer<MapDegrees?>(() => model.KnownDegrees ?? MapDegrees.Of(model.Map));
        Planes = builder.Defer(() => MovingPlanes.Find(Local.Centred(), TypeBuilder.OrNull(Degrees) ?? new MapDegrees(1, 0), CanFit ? MaxBasisBesideFit : MaxPlaneBasis));
        Equation = builder.Defer(() => !model.IsHypersurface ? null
            : !model.IsFamily ? model.KnownEquation ?? ImplicitEquation.Of(model.Map)
            : model.Coefficients.Named is null ? null
            : ImplicitEquation.OfFamily(model.Map, MaxFamilyEquationTerms));
        LoweredEquation = builder.Defer(() => Equation.Value is { } equation ? new LoweredEquation(equation, model.Map.Dimension, Local.Coefficients, isScaleFree: true) : null);
        QuadricBasis = builder.Defer(() => MovingQuadrics.FindBasis(Local.Map, Degrees.Value!.Value, MaxQuadricBasis));
    }

    public ParametricModel Model { get; }

    public LocalMap Local { get; }

    /// <summary>Whether inversion starts from a fitted guess. Past a small matrix, that is the faster way, and it needs a domain.</summary>
    public bool IsFitted => CanFit && TypeBuilder.OrNull(Planes) is not { DeterminesInverse: true };

    public Lazy<MapDegrees?> Degrees { get; }

    public Lazy<MovingPlanes?> Planes { get; }

    /// <summary>The implicit equation, in the coordinates and then any named coefficients. Null where there is none, or it is too large to expand.</summary>
    public Lazy<Polynomial?> Equation { get; }

    public Lazy<LoweredEquation?> LoweredEquation { get; }

    public Lazy<IReadOnlyList<Monomial>?> QuadricBasis { get; }

    private bool CanFit => Model.Domain is not null && Model.Map.Dimension <= 4 && Model.Map.ParameterCount <= 3;
}
