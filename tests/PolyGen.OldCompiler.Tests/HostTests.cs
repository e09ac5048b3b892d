using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PolyGen.Generator;

namespace PolyGen.OldCompiler.Tests;

public class HostTests
{
    [Fact]
    public void Roslyn_4_3_runs_the_generator_and_compiles_its_output()
    {
        var source = File.ReadAllText(Path.Combine(Repository.Root, "tests", "PolyGen.Package.Tests", "Consumer", "Shapes.cs"));
        var references = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll").Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Append(typeof(ShapeAttribute).Assembly.Location).Select(path => MetadataReference.CreateFromFile(path));
        var input = CSharpCompilation.Create("Consumer", [CSharpSyntaxTree.ParseText(source)], references, new(OutputKind.DynamicallyLinkedLibrary));
        var driver = CSharpGeneratorDriver.Create(new ShapeGenerator()).RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics);

        Assert.Equal(("4.3", 7), (typeof(Compilation).Assembly.GetName().Version!.ToString(2), driver.GetRunResult().GeneratedTrees.Length));
        Assert.Empty(diagnostics.Concat(output.GetDiagnostics()).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Take(3));
    }
}
