using System.Globalization;
using PolyGen.Generator.Ir;

namespace PolyGen.Generator.Printing;

/// <summary>Prints the statements of a kernel. A value that is used once is written where it is used, while lines stay short.</summary>
internal static class BlockPrinter
{
    private const int MaxInlineLength = 60;

    public static string Print(Kernel kernel, Dialect dialect)
    {
        var schedule = Graph.Schedule(kernel.Results);
        var uses = schedule.SelectMany(value => value.Operands).Concat(kernel.Results).ToLookup(value => value);
        var outputsOf = kernel.Outputs.Where(output => output.Value.Operands.Length > 0).ToLookup(output => output.Value, output => output.Name);
        var texts = new Dictionary<Value, (string Text, bool IsCompound)>();
        var lines = new List<string>();
        foreach (var value in schedule)
        {
            var (text, isCompound) = Expression(value, dialect, texts);
            var isShared = uses[value].Count() > 1 && (value.Operands.Length > 0 || (value.Operation == Operation.Input && text.EndsWith("]", StringComparison.Ordinal)));
            if (isShared || (value.Operands.Length > 0 && text.Length > MaxInlineLength && !outputsOf.Contains(value)))
            {
                var local = "_" + lines.Count.ToString(CultureInfo.InvariantCulture);
                lines.Add($"var {local} = {text};");
                (text, isCompound) = (local, false);
            }

            texts[value] = (text, isCompound);

            // Storing at once keeps few values alive. No kernel reads what it assigns.
            lines.AddRange(outputsOf[value].Select(name => $"{name} = {text};"));
        }

        lines.AddRange(kernel.Outputs.Where(output => output.Value.Operands.Length == 0).Select(output => $"{output.Name} = {texts[output.Value].Text};"));
        return string.Join("\n", lines);
    }

    private static (string Text, bool IsCompound) Expression(Value value, Dialect dialect, Dictionary<Value, (string Text, bool IsCompound)> texts)
    {
        switch (value.Operation)
        {
            case Operation.Input:
                return (value.Name, false);
            case Operation.Given or Operation.Field:
                return (dialect.Broadcast(value.Name), false);
            case Operation.Constant:
                var literal = dialect.Broadcast(CSharpText.Number(value.Number.ToDouble()));
                return (literal, literal[0] == '-');
            case Operation.Round:
                return texts[value.Operands[0]];
            default:
                var pattern = dialect.Pattern(value.Operation);
                var isCall = pattern[pattern.Length - 1] == ')';
                var operands = value.Operands.Select(operand => texts[operand].IsCompound && !isCall ? $"({texts[operand].Text})" : texts[operand].Text);
                return (string.Format(CultureInfo.InvariantCulture, pattern, [.. operands]), !isCall);
        }
    }
}
