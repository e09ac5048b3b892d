using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using PolyGen.Tool.Output;
using PolyGen.Tool.Sources;

namespace PolyGen.Tool.Commands;

internal sealed class ExplainCommand : ShapeCommand
{
    private static readonly JsonSerializerOptions Format = new() { WriteIndented = true, PropertyNamingPolicy = JsonNamingPolicy.CamelCase, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Option<bool> json = new("--json") { Description = "Prints a JSON array with an object for each shape.", Arity = ArgumentArity.Zero };

    public ExplainCommand()
        : base("explain", "Prints what the build proves of each shape, its formulas and their cost.\nExample: polygen explain --implicit \"x, y\" \"y^2 = x^3 + x^2\"") => Add(json);

    protected override List<Document> Make(ParseResult parsed, List<GeneratedShape> shapes, CancellationToken cancellation) => shapes.ConvertAll(Explanation.Of) is var explanations
        ? [new Document(null, (parsed.GetValue(json) ? JsonSerializer.Serialize(explanations, Format) : string.Join("\n\n", explanations)) + "\n")]
        : [];
}
