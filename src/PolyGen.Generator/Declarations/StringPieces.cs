using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PolyGen.Generator.Declarations;

/// <summary>Traces the characters of a constant string back to the literals that they were typed in.</summary>
internal static class StringPieces
{
    private const int MaxSteps = 200;

    /// <summary>The literals whose values, joined, make the expression's value. Empty if they cannot all be found.</summary>
    public static SyntaxToken[] Of(ExpressionSyntax? expression, SemanticModel model, CancellationToken cancellation)
    {
        var pieces = new List<SyntaxToken>();
        var steps = 0;
        return Collect(expression) ? [.. pieces] : [];

        bool Collect(ExpressionSyntax? part)
        {
            switch (++steps > MaxSteps ? null : part)
            {
                case LiteralExpressionSyntax { Token.Value: string } literal:
                    pieces.Add(literal.Token);
                    return true;
                case ParenthesizedExpressionSyntax bracketed:
                    return Collect(bracketed.Expression);
                case BinaryExpressionSyntax sum:
                    return Collect(sum.Left) && Collect(sum.Right);
                case IdentifierNameSyntax or MemberAccessExpressionSyntax when model.Compilation.ContainsSyntaxTree(part!.SyntaxTree):
                    var symbol = (part.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(part.SyntaxTree)).GetSymbolInfo(part, cancellation).Symbol;
                    return symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) is VariableDeclaratorSyntax { Initializer.Value: var value }
                        && model.Compilation.ContainsSyntaxTree(value.SyntaxTree)
                        && Collect(value);
                default:
                    return false;
            }
        }
    }

    /// <summary>Where a range of the joined value stands, as far as the literal in which it starts reaches.</summary>
    public static Location? Locate(SyntaxToken[] pieces, int start, int length)
    {
        foreach (var piece in pieces)
        {
            if (start < piece.ValueText.Length)
            {
                var spans = CharacterSpans(piece);
                var last = Math.Min(start + Math.Max(length, 1), piece.ValueText.Length) - 1;
                return last < spans.Count ? Location.Create(piece.SyntaxTree!, TextSpan.FromBounds(piece.SpanStart + spans[start].Start, piece.SpanStart + spans[last].End)) : null;
            }

            start -= piece.ValueText.Length;
        }

        return null;
    }

    private static List<TextSpan> CharacterSpans(SyntaxToken literal)
    {
        var text = literal.Text;
        if (text.StartsWith("\"\"\"", StringComparison.Ordinal))
        {
            return RawSpans(text, literal.ValueText);
        }

        var spans = new List<TextSpan>();
        var isVerbatim = text[0] == '@';
        for (var position = isVerbatim ? 2 : 1; position < text.Length - 1;)
        {
            var width = isVerbatim ? (text[position] == '"' ? 2 : 1) : text[position] != '\\' ? 1 : text[position + 1] switch
            {
                'u' => 6,
                'U' => 10,
                'x' => 2 + text.Skip(position + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
                _ => 2,
            };
            var isPair = width == 10 && spans.Count < literal.ValueText.Length && char.IsHighSurrogate(literal.ValueText[spans.Count]);
            spans.AddRange(Enumerable.Repeat(new TextSpan(position, width), isPair ? 2 : 1));
            position += width;
        }

        return spans;
    }

    // Each line of a raw string's value is the end of its line in the source; only indentation is dropped.
    private static List<TextSpan> RawSpans(string text, string value)
    {
        if (text.IndexOf('\n') < 0)
        {
            return [.. value.Select((_, i) => new TextSpan(((text.Length - value.Length) / 2) + i, 1))];
        }

        var spans = new List<TextSpan>();
        var (sourceLines, valueLines) = (SourceText.From(text).Lines, SourceText.From(value).Lines);
        for (var line = 0; line < valueLines.Count && line + 1 < sourceLines.Count; line++)
        {
            var start = sourceLines[line + 1].End - valueLines[line].Span.Length;
            spans.AddRange(Enumerable.Range(start, valueLines[line].SpanIncludingLineBreak.Length).Select(position => new TextSpan(position, 1)));
        }

        return spans;
    }
}
