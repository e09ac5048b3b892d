using PolyGen.Generator.Ir;
using PolyGen.Generator.Models;
using PolyGen.Generator.Printing;

namespace PolyGen.Generator.Members;

/// <summary>Adds evaluation and inversion for a map, whether it was declared or derived from equations.</summary>
internal sealed class ParametricQueries
{
    public const string Names = "Evaluate, TryInvert, Invert and InvertAll";

    private readonly ParametricFacts facts;
    private readonly TypePlan plan;
    private readonly Pointwise evaluate;
    private readonly bool evaluates;
    private readonly bool inverts;

    public ParametricQueries(ParametricFacts facts, TypeBuilder builder)
    {
        (this.facts, plan) = (facts, builder.Plan);
        var model = facts.Model;
        evaluate = new Pointwise("Evaluate", "Gives the point at some parameters.", model.Description, model.Parameters, model.Coordinates) { Formula = facts.Local.Evaluate };
        evaluates = builder.Add(MemberGroups.Evaluate, "Evaluate", () => [evaluate.ToSection()]);
        inverts = builder.Add(MemberGroups.Invert, "TryInvert, Invert and InvertAll", () => [InversionMembers.Make(facts, builder)]);
    }

    /// <summary>Ties the kernels to the runtime, if anything needs it, and says what the constructor must pass.</summary>
    public RuntimeSetup Complete(bool usesQuadrics)
    {
        var (model, local) = (facts.Model, facts.Local);
        Value[] table = [.. local.Map.Table.SelectMany(row => row.Select(entry => Horner.Of(entry, local.Coefficients)))];

        // The denominator must not vanish, and nothing may have overflowed.
        Value[] required = [Formula.MaxAbs(table.Skip(local.Map.Dimension * local.Map.Support.Count)), 1 + Formula.Sum(table.Where((_, i) => local.Map.Table[i / local.Map.Support.Count][i % local.Map.Support.Count].Degree > 1).Select(entry => entry - entry))];
        if (!inverts && !usesQuadrics)
        {
            return new RuntimeSetup(table, required, null);
        }

        plan.BaseClass = "global::PolyGen.Shapes.ParametricShape";
        plan.Sections.Add(new Section("Callback", new() { ["parameter_locals"] = model.Parameters.Locals(), ["point_locals"] = model.Coordinates.Locals() }));
        plan.Sections.AddRange(evaluates ? [] : [(evaluate with { IsPublic = false }).ToSection()]);
        var layout = ConstructionMembers.Layout(facts, inverts ? TypeBuilder.OrNull(facts.Planes) : null, usesQuadrics ? facts.QuadricBasis.Value : null);
        return new RuntimeSetup(table, required, layout);
    }
}
