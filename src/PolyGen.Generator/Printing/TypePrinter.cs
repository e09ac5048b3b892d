using PolyGen.Generator.Declarations;
using PolyGen.Generator.Ir;
using PolyGen.Generator.Ir.Passes;

namespace PolyGen.Generator.Printing;

/// <summary>
/// Prints a type as its public members, which check arguments and forward, and one nested class that holds all
/// kernels and state. Nothing else is added to the user's type, so little can clash with what the user writes.
/// </summary>
internal sealed class TypePrinter(TypeModel type, TypePlan plan, Target target)
{
    // Past this, the vector forms would triple a file that is already slow to compile.
    private const int MaxVectorisedOperations = 4000;

    private readonly Optimizer optimizer = new(target.HasMultiplyAdd, (value, index) =>
        "_" + (plan.FieldNames.TryGetValue(value.Name, out var name) ? name
            : value.Operation == Operation.Given ? string.Concat(value.Name.Where(char.IsLetterOrDigit))
            : "k" + CSharpText.Number(index)));

    public string Print()
    {
        var optimized = plan.Sections.ConvertAll(section => Array.ConvertAll(section.Kernels, optimizer.Run));
        var setup = optimizer.FieldSetup;
        var sections = plan.Sections.Zip(optimized, (section, kernels) => Render(section, kernels, setup)).ToList();
        var body = Templates.Render("Type", new Dictionary<string, object?>
        {
            ["declaration"] = type.Declarations[type.Declarations.Count - 1],
            ["base_class"] = plan.BaseClass,
            ["has_tiers"] = target.HasVectors,
            ["interface"] = type.IsRefStruct ? null : plan.Interface,
            ["remarks"] = plan.Remarks,
            ["constants"] = plan.Constants,
            ["fields"] = setup.Outputs.Select(field => field.Name).ToList(),
            ["members"] = Join(sections.Select(section => section.Members)),
            ["kernels"] = Join(sections.Select(section => section.Kernels)),
        })["text"];

        var containers = (type.Namespace.Length == 0 ? [] : new[] { "namespace " + type.Namespace }).Concat(type.Declarations.Take(type.Declarations.Count - 1));
        var nested = containers.Reverse().Aggregate(((string)body).Trim(), (inner, container) => $"{container}\n{{\n{inner}\n}}");
        var file = (string)Templates.Render("File", new Dictionary<string, object?> { ["vectors"] = target.HasVectors ? VectorDialect.All : [] })["text"];
        return Indentation.Apply(file + "\n" + nested);
    }

    private (string Members, string Kernels) Render(Section section, Kernel[] kernels, Kernel setup)
    {
        var vectorised = Array.FindAll(kernels, kernel => kernel.Form == KernelForm.Vectorised);
        var vectors = target.HasVectors && !plan.IsSpline && vectorised.Length > 0 && vectorised.All(kernel => kernel.CountOperations() <= MaxVectorisedOperations) ? VectorDialect.All : [];
        var printed = kernels.Where(kernel => kernel.Form is KernelForm.Vectorised or KernelForm.Scalar).Select(kernel => (
            kernel.Name,
            Forms: (kernel.Form == KernelForm.Scalar ? [] : vectors).Prepend(Dialect.Scalar).Select(dialect => (dialect.Type, Text: KernelPrinter.Print(kernel, dialect))).ToList())).ToList();
        var data = new Dictionary<string, object?>(section.Data)
        {
            ["type_name"] = CSharpText.Identifier(type.Name),
            ["type_reference"] = type.Reference,
            ["type_parameter"] = type.Reference.Contains("TOther") ? "_TOther" : "TOther",
            ["is_struct"] = type.IsStruct,
            ["is_ref_struct"] = type.IsRefStruct,
            ["is_family"] = plan.IsFamily,
            ["is_spline"] = plan.IsSpline,
            ["initializers"] = plan.Initializers,
            ["modifiers"] = plan.IsFamily ? "public" : "public static",
            ["shape"] = plan.IsFamily ? "this._shape" : "_PolyGen.Instance",
            ["vectors"] = vectors,
            ["operations"] = kernels.ToDictionary(kernel => kernel.Name, kernel => kernel.CountOperations()),
            ["code"] = printed.ToDictionary(kernel => kernel.Name, kernel => kernel.Forms.ToDictionary(form => form.Type, form => form.Text.Code)),
            ["blocks"] = kernels.Where(kernel => kernel.Form is KernelForm.Block or KernelForm.Setup).Concat(section.Data.ContainsKey("sets_fields") ? [setup] : [])
                .ToDictionary(kernel => kernel.Name, kernel => BlockPrinter.Print(kernel, Dialect.Scalar)),
        };

        var rendered = Templates.Render(section.Template, data);
        var methods = printed.SelectMany(kernel => kernel.Forms).Select(form => form.Text.Methods);
        return (rendered["members"].ToString(), Join(methods.Prepend(rendered["kernels"].ToString())));
    }

    private static string Join(IEnumerable<string> parts) => string.Join("\n\n", parts.Select(part => part.Trim()).Where(part => part.Length > 0));
}
