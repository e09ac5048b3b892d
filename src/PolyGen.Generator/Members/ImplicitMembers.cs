using PolyGen.Generator.Ir;
using PolyGen.Generator.Lowering;
using PolyGen.Generator.Models;
using PolyGen.Generator.Printing;

namespace PolyGen.Generator.Members;

/// <summary><c>Implicit</c>, <c>Gradient</c> and <c>ImplicitEquation</c> of a parametric hypersurface.</summary>
internal static class ImplicitMembers
{
    private const string Names = "Implicit, Gradient and ImplicitEquation";
    private const int MaxQuotedLength = 300;

    // The compiler keeps all string literals of an assembly in one table of 16 MB.
    private const int MaxEquationLength = 1_000_000;

    /// <summary>Tells whether the members need the runtime's moving quadrics.</summary>
    public static bool Add(ParametricFacts facts, TypeBuilder builder)
    {
        if (!facts.Model.IsHypersurface || facts.Model.IsSpline)
        {
            builder.DoesNotApply(MemberGroups.Implicit, Names, "only a shape of one piece with one more coordinate than parameters has a single equation; remove ShapeMembers.Implicit");
            return false;
        }

        var usesQuadrics = false;
        return builder.Add(MemberGroups.Implicit, Names, () => Make(facts, builder.Plan, out usesQuadrics)) && usesQuadrics;
    }

    /// <summary>A function and its gradient, from a formula, from the runtime, or from the first where a guard holds.</summary>
    public static Section[] ValueAndGradient(IReadOnlyList<Variable> coordinates, string remarks, Func<Value[], Value>? formula, bool usesRuntime = false, string? guard = null) =>
    [
        new Pointwise("Implicit", "Gives a function of a point that is zero on the shape.", remarks, coordinates, [Variable.Fresh("values", coordinates)])
        {
            Formula = formula is null ? null : point => [formula(point)],
            RuntimeCall = usesRuntime ? ("EvaluateImplicit", 0) : null,
            Guard = guard,
        }.ToSection(),
        new Pointwise("Gradient", "Gives the gradient of <c>Implicit</c> at a point.", "At a regular point of the shape it is normal to it.", coordinates, Variable.Fresh(coordinates.Select(coordinate => "d" + coordinate.Name), coordinates))
        {
            Elements = coordinates,
            Formula = formula is null ? null : point => Gradient(formula(point), point),
            RuntimeCall = usesRuntime ? ("EvaluateImplicit", 1) : null,
            Guard = guard,
        }.ToSection(),
    ];

    private static Section[] Make(ParametricFacts facts, TypePlan plan, out bool usesQuadrics)
    {
        var model = facts.Model;
        var equation = model.IsFamily ? TypeBuilder.OrNull(facts.LoweredEquation) : facts.LoweredEquation.Value;
        if (equation is null)
        {
            usesQuadrics = true;
            return facts.QuadricBasis.Value is null
                ? throw new UnavailableException("the family's equation is too large to expand, and no small determinant of moving planes and quadrics gives it; declare the member that you need as a fixed shape")
                : ValueAndGradient(
                    model.Coordinates,
                    "It is this member's resultant, up to a constant factor: a determinant of its moving planes and quadrics, which the first call prepares. It is NaN if the member has none, as when it is not a hypersurface.",
                    formula: null,
                    usesRuntime: true);
        }

        var text = facts.Equation.Value!.ToString([.. model.Coordinates.Names(), .. model.Coefficients.Named!.Names()]);
        if (text.Length > MaxEquationLength)
        {
            throw new UnavailableException(FormattableString.Invariant($"the equation has {text.Length} characters, and at most {MaxEquationLength} go into code; write the coefficients with fewer digits, or use PolyGen.Symbolic"));
        }

        plan.Constants.Add(Constant.Of("ImplicitEquation", "The irreducible polynomial that vanishes on the shape, with coprime integer coefficients.", text));
        var remarks = "It is " + (text.Length <= MaxQuotedLength ? $"<c>{CSharpText.Xml(text)}</c>" : "<see cref=\"ImplicitEquation\"/>")
            + ScaleClause(equation);

        // On a few members of a family the general equation vanishes identically. Those get their own from the runtime.
        usesQuadrics = equation.Magnitude is not null && TypeBuilder.OrNull(facts.QuadricBasis) is not null;
        if (!usesQuadrics)
        {
            return ValueAndGradient(model.Coordinates, remarks, equation.At);
        }

        var magnitude = new Kernel("Magnitude", "", KernelForm.Block, [], [new("var magnitude", equation.Magnitude!)]);
        return [new Section("EquationGuard", [], magnitude), .. ValueAndGradient(model.Coordinates, remarks, equation.At, usesRuntime: true, guard: "HasGeneralEquation()")];
    }

    /// <summary>Ends a sentence that says which polynomial a function is.</summary>
    public static string ScaleClause(LoweredEquation equation) =>
        equation.ScaleExponent == 0 ? "." : $" divided by 2^{CSharpText.Number(equation.ScaleExponent)}, to fit the range of doubles.";

    public static IEnumerable<Value> Gradient(Value function, Value[] point) => point.Select(coordinate => Differentiation.Of([function], coordinate)[0]);
}
