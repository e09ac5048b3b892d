using System.Text.RegularExpressions;

namespace PolyGen.Generator.Tests;

public class LayerTests
{
    // Lowest first. Folders that are joined by '+' are one layer.
    [Theory]
    [InlineData("Symbolic", "Work Numbers NumberTheory Polynomials+Modular Parsing Polytopes Bases Factoring Elimination Algebraic Series Parametric Varieties Curves+Cubics")]
    [InlineData("Generator", "Diagnostics Declarations Ir Printing Models FrontEnds Lowering Members")]
    [InlineData("Runtime", "Attributes LinearAlgebra Tables Curves Quadrics Bernstein+Splines+Cells+Implicitization+Inversion+Queries+Meshes+Shapes+Results")]
    [InlineData("Tool", "Sources Output Commands")]
    public void No_folder_uses_a_higher_one(string project, string order)
    {
        var ranks = order.Split(' ').SelectMany((layer, rank) => layer.Split('+').Select(folder => (folder, rank))).ToDictionary();
        var folders = new DirectoryInfo(Path.Combine(Repository.Root, "src", "PolyGen." + project)).GetDirectories().Where(folder => folder.Name is not ("bin" or "obj"));
        var usages = folders.SelectMany(folder => folder.GetFiles("*.cs", SearchOption.AllDirectories).SelectMany(file =>
            Regex.Matches(File.ReadAllText(file.FullName), $@"^using (?:static )?PolyGen\.{(project == "Runtime" ? "" : project + @"\.")}(\w+)", RegexOptions.Multiline)
                .Where(match => ranks[match.Groups[1].Value] > ranks[folder.Name]).Select(match => $"{folder.Name}/{file.Name} uses {match.Groups[1].Value}")));
        Assert.Equal("", string.Join("; ", usages));
    }

    [Fact]
    public void The_engine_and_the_runtime_stand_alone() => Assert.DoesNotContain(
        new[] { typeof(Symbolic.Numbers.Rational), typeof(ShapeAttribute) }.SelectMany(type => type.Assembly.GetReferencedAssemblies()),
        name => name.Name != "netstandard" && !name.Name!.StartsWith("System", StringComparison.Ordinal));
}
