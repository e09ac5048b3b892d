using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PolyGen.Generator.Declarations;
using PolyGen.Generator.Diagnostics;

namespace PolyGen.Generator;

/// <summary>The incremental source generator. The algebra of a shape runs again only when its own declaration changes.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ShapeGenerator : IIncrementalGenerator
{
    internal const string CompileStep = "Compile";

    /// <summary>What to print for, in place of the framework that the compilation references.</summary>
    internal Printing.Target? Target { get; init; }

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var budget = context.AnalyzerConfigOptionsProvider.Select((provider, _) => BuildOptions.ReadBudgetText(provider));
        var options = context.CompilationProvider
            .Select((compilation, _) => Target ?? BuildOptions.ReadTarget(compilation))
            .Combine(budget)
            .Select((pair, _) => new BuildOptions(pair.Left, BuildOptions.ParseBudget(pair.Right) ?? BuildOptions.DefaultWorkBudget));
        context.RegisterSourceOutput(budget, ReportInvalidBudget);

        foreach (var kind in ShapeCompiler.Kinds)
        {
            var sites = context.SyntaxProvider
                .ForAttributeWithMetadataName($"PolyGen.{kind}Attribute", (node, _) => node is TypeDeclarationSyntax, DeclarationReader.Read)
                .Where(site => site is not null);
            var shapes = sites
                .Select((site, _) => site!.Declaration)
                .Combine(options)
                .Select((pair, cancellation) => ShapeCompiler.Compile(pair.Left, pair.Right, cancellation))
                .WithTrackingName(CompileStep);

            context.RegisterSourceOutput(shapes.Where(shape => shape.Source is not null), (output, shape) => output.AddSource(shape.Declaration.Type.HintName, shape.Source!));
            context.RegisterSourceOutput(shapes.Where(shape => shape.Reports.Count > 0).Combine(sites.Collect()), (output, pair) =>
            {
                var site = pair.Right.First(site => site!.Declaration == pair.Left.Declaration)!;
                foreach (var report in pair.Left.Reports)
                {
                    output.ReportDiagnostic(site.ToDiagnostic(report));
                }
            });
        }
    }

    private static void ReportInvalidBudget(SourceProductionContext output, string text)
    {
        if (BuildOptions.ParseBudget(text) is null)
        {
            output.ReportDiagnostic(Diagnostic.Create(Rules.InvalidBudget, Location.None, $"PolyGenWorkBudget is '{text}', so the default is used; write a number of operations, such as 5e10"));
        }
    }
}
