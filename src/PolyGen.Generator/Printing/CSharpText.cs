using System.Globalization;
using System.Security;
using Microsoft.CodeAnalysis.CSharp;

namespace PolyGen.Generator.Printing;

/// <summary>Literals, identifiers and comment text that are the same on every host and in every culture.</summary>
internal static class CSharpText
{
    public static string Number(double value)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        // "R" differs between .NET Framework and .NET. Adding zero drops the sign of a negative zero.
        var brief = (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);
        var text = double.TryParse(brief, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) && parsed == value ? brief : value.ToString("G17", CultureInfo.InvariantCulture);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Array(IEnumerable<int> values) => $"new int[] {{ {string.Join(", ", values.Select(value => Number(value)))} }}";

    public static string Array(IEnumerable<double> values) => $"new double[] {{ {string.Join(", ", values.Select(Number))} }}";

    public static string String(string value) => SymbolDisplay.FormatLiteral(value, quote: true);

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>Any text as part of one line of a documentation comment.</summary>
    public static string Xml(string text) => SecurityElement.Escape(OneLine(text)).Replace("&apos;", "'").Replace("&quot;", "\"");

    public static string OneLine(string text) => string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
