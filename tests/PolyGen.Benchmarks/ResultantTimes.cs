using PolyGen.Symbolic.Elimination;
using PolyGen.Symbolic.Parsing;

namespace PolyGen.Benchmarks;

/// <summary>Times the reference resultants beside Macaulay2's Resultants package. Each side is warm, and takes the median of its runs.</summary>
internal static class ResultantTimes
{
    public static void Run()
    {
        Console.WriteLine("| Case | PolyGen, ms | Macaulay2, ms |\n| --- | ---: | ---: |");
        foreach (var item in Reference.Resultants)
        {
            var forms = item.Forms.Select(form => ExpressionParser.Parse(form, [.. item.Variables, .. item.Coefficients]).Numerator).ToArray();
            var own = Peer.TimeOwn(() => new MacaulayMatrix(forms).Resultant(), runs: 201);
            var ring = item.Coefficients.Length == 0 ? "QQ" : $"QQ[{string.Join(", ", item.Coefficients)}]";
            var script = $"needsPackage \"Resultants\"; R = {ring}[{string.Join(", ", item.Variables)}]; F = {{{string.Join(", ", item.Forms)}}}; resultant F;\n"
                + "print toString (1000 * (sort apply(7, i -> first elapsedTiming resultant F))#3); exit 0\n";
            Console.WriteLine($"| {item.Name} | {own:F2} | {Peer.Time("M2", "--script /dev/stdin", script, TimeSpan.FromMinutes(1)):F2} |");
        }
    }
}
