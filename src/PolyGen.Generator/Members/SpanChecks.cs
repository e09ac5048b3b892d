using PolyGen.Generator.Models;

namespace PolyGen.Generator.Members;

/// <summary>The statements that check a method's spans before anything is written.</summary>
internal static class SpanChecks
{
    public static List<string> For(IReadOnlyList<Variable> inputs, IReadOnlyList<Variable> outputs)
    {
        var all = inputs.Concat(outputs).ToList();
        return
        [
            .. all.Skip(1).Select(span => $"_Arguments.SameLength({span.Public}.Length, \"{span.Name}\", {all[0].Public}.Length, \"{all[0].Name}\");"),
            .. outputs.SelectMany((output, i) => inputs.Select(input => Overlap("ApartOrSame", output, input)).Concat(outputs.Take(i).Select(other => Overlap("Apart", output, other)))),
        ];

        static string Overlap(string check, Variable a, Variable b) => $"_Arguments.{check}({a.Public}, \"{a.Name}\", {b.Public}, \"{b.Name}\");";
    }
}
