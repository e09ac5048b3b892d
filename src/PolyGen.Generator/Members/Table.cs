using PolyGen.Generator.Models;
using PolyGen.Generator.Printing;
using PolyGen.Symbolic.Numbers;

namespace PolyGen.Generator.Members;

/// <summary>A method that gives one of some tuples that the build found.</summary>
internal static class Table
{
    /// <summary>The count is the name of a constant. The summary is XML; the columns and cells are C#.</summary>
    public static Section Make(string name, string count, string summary, IEnumerable<string> columns, IEnumerable<IEnumerable<string>> rows) => new(
        "Table",
        new() { ["name"] = name, ["count"] = count, ["summary"] = summary, ["result_type"] = Tuple(columns), ["rows"] = rows.Select(Tuple).ToList() });

    public static string Tuple(IEnumerable<string> parts) => $"({string.Join(", ", parts)})";

    /// <summary>The type that a point with these coordinates is returned as.</summary>
    public static string PointType(IReadOnlyList<Variable> coordinates) => (string)new Pointwise("", "", "", [], coordinates).ToSection().Data["result_type"]!;

    public static string Point(IEnumerable<Rational> coordinates) => Tuple(coordinates.Select(coordinate => CSharpText.Number(coordinate.ToDouble())));
}
