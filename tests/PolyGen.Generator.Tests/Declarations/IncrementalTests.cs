using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Declarations;

public class IncrementalTests
{
    private const string Source = """
        [Parametric("t", "x = t", "y = t^2")] partial class First { /* body */ }
        [Parametric("t", "x = t^2", "y = t^4")] partial class Improper;
        [ParametricFamily("u, v", Degree = 2)] partial class Family;
        """;

    [Theory]
    [InlineData("/* body */", "int Unrelated() => 1;\n\n", 0)]
    [InlineData("using PolyGen;", "using PolyGen;\n// A comment moves everything.\nclass Other;", 0)]
    [InlineData("y = t^2\"", "y = t^3\"", 1)]
    public void An_edit_reruns_the_algebra_only_of_what_it_changed(string before, string after, int reruns)
    {
        var compilation = Build.Compile(Source);
        var driver = Build.CreateDriver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees[0];
        var edited = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after, StringComparison.Ordinal))));
        var result = driver.RunGenerators(edited).GetRunResult().Results[0];

        var reasons = result.TrackedSteps[ShapeGenerator.CompileStep].SelectMany(step => step.Outputs).Select(output => output.Reason).ToList();
        Assert.Equal((3, reruns), (reasons.Count, reasons.Count(reason => reason != IncrementalStepRunReason.Cached)));

        // A cached warning still follows its attribute.
        Assert.Same(edited.SyntaxTrees[0], Assert.Single(result.Diagnostics).Location.SourceTree);
        Assert.Equal("Parametric", Build.TextOf(result.Diagnostics[0]));
    }

    [Fact]
    public void Cancellation_ends_a_run_in_the_middle_of_the_algebra()
    {
        var compilation = Build.Compile("""[Parametric("u, v", "x = (1 + u + 2v)^9 + u", "y = (2 - u + v)^9 + v^8", "z = (u - 3v)^9 + u^7 v")] partial class C;""");
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
        Assert.ThrowsAny<OperationCanceledException>(() => Build.CreateDriver(budget: "1e18").RunGenerators(compilation, source.Token));
    }
}
