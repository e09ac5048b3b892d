using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PolyGen.Tool.Sources;

namespace PolyGen.Tool.Output;

internal sealed record MemberExplanation(string Name, int? Operations, string[] Notes);

/// <summary>What a generated type says of itself, in its constants and its documentation. The names of the properties are the JSON format.</summary>
internal sealed partial record Explanation(string Name, string[] Notes, Dictionary<string, object?> Facts, Dictionary<string, string[]> Tables, MemberExplanation[] Members)
{
    public static Explanation Of(GeneratedShape shape)
    {
        var members = shape.Type.Members.Where(member => member.Modifiers.Any(SyntaxKind.PublicKeyword)).ToList();
        return new Explanation(
            shape.Name,
            Remarks(shape.Type),
            members.OfType<FieldDeclarationSyntax>().Where(field => field.Modifiers.Any(SyntaxKind.ConstKeyword)).Select(field => field.Declaration.Variables[0])
                .ToDictionary(constant => constant.Identifier.ValueText, constant => constant.Initializer!.Value is LiteralExpressionSyntax literal ? literal.Token.Value : constant.Initializer.Value.ToString()),
            members.OfType<MethodDeclarationSyntax>().Where(method => method.Body?.Statements is [ReturnStatementSyntax { Expression: SwitchExpressionSyntax }])
                .ToDictionary(method => method.Identifier.ValueText, Rows),
            [.. members.Select(member => (Name: (member as MethodDeclarationSyntax)?.Identifier.ValueText ?? (member as PropertyDeclarationSyntax)?.Identifier.ValueText, Notes: Remarks(member)))
                .Where(member => member.Name is not null).DistinctBy(member => member.Name)
                .Select(member => new MemberExplanation(member.Name!, Count(string.Concat(member.Notes)), member.Notes))]);

        static int? Count(string text) => OperationCount().Match(text) is { Success: true } match ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : null;
    }

    public override string ToString() => string.Join('\n', (string[])
    [
        Name,
        .. Notes.Select(note => "  " + note),
        .. Facts.Select(fact => $"  {fact.Key} = {fact.Value}"),
        .. Tables.SelectMany(table => table.Value.Select((row, i) => $"  {table.Key}({i}): {row}")),
        .. Members.Where(member => member.Notes.Length > 0).SelectMany(member => member.Notes.Select(note => "    " + note).Prepend($"  {member.Name}:")),
        "  Also: " + string.Join(", ", Members.Where(member => member.Notes.Length == 0).Select(member => member.Name).DefaultIfEmpty("nothing")),
    ]);

    /// <summary>The rows of a table such as <c>SingularPoint</c>, each value after its name.</summary>
    private static string[] Rows(MethodDeclarationSyntax table) => [.. table.DescendantNodes().OfType<SwitchExpressionArmSyntax>().SkipLast(1).Select(row =>
        table.ReturnType is TupleTypeSyntax type && row.Expression is TupleExpressionSyntax values
            ? string.Join(", ", type.Elements.Zip(values.Arguments, (element, value) => $"{element.Identifier} = {value}"))
            : row.Expression.ToString())];

    private static string[] Remarks(SyntaxNode node)
    {
        var lines = node.GetLeadingTrivia().ToFullString().Split('\n').Select(line => line.Trim()).Where(line => line.StartsWith("///", StringComparison.Ordinal)).Select(line => line[3..]);
        var remarks = XElement.Parse($"<comment>{string.Concat(lines)}</comment>", LoadOptions.PreserveWhitespace).Element("remarks");
        return remarks is null ? [] : [.. remarks.Elements("para").DefaultIfEmpty(remarks).Select(paragraph =>
            string.Concat(paragraph.DescendantNodes().Select(part => (part as XText)?.Value ?? (part as XElement)?.FirstAttribute?.Value)).Trim())];
    }

    [GeneratedRegex(@"takes? (\d+) operations")]
    private static partial Regex OperationCount();
}
