using System.Text;

namespace PolyGen.Generator.Printing;

/// <summary>Indents a whole file by its braces, which stand on lines of their own, so that no template or printer need know how deep it is.</summary>
internal static class Indentation
{
    public static string Apply(string source)
    {
        var result = new StringBuilder(2 * source.Length);
        var (depth, previous, wantsBlank) = (0, "{", false);
        foreach (var line in source.Split('\n').Select(line => line.Trim()))
        {
            if (line.Length == 0)
            {
                wantsBlank = previous != "{";
                continue;
            }

            var continues = previous[0] != '/' && previous[previous.Length - 1] is '(' or ',' or '>';
            depth -= line == "}" ? 1 : 0;
            result.Append('\n', wantsBlank && line != "}" ? 1 : 0).Append(' ', 4 * (depth + (continues && line != "{" ? 1 : 0))).Append(line).Append('\n');
            depth += line == "{" ? 1 : 0;
            (previous, wantsBlank) = (line, false);
        }

        return result.ToString();
    }
}
