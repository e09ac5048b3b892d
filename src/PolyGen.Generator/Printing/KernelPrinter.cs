using PolyGen.Generator.Ir;
using PolyGen.Generator.Ir.Passes;

namespace PolyGen.Generator.Printing;

/// <summary>Prints a kernel as a method whose outputs are <c>out</c> arguments. The dialects are overloads of one name.</summary>
internal static class KernelPrinter
{
    private const int MaxInlinedOperations = 150;

    public static string Print(Kernel kernel, Dialect dialect)
    {
        var operations = kernel.CountOperations();
        var arguments = kernel.Inputs.Select(input => $"{dialect.Type} {input.Name}")
            .Concat(kernel.Outputs.Select(output => $"out {(output.Value.IsCondition ? dialect.ConditionType : dialect.Type)} {output.Name}"));
        var comment = FormattableString.Invariant($"/// <summary>{kernel.Summary} {operations} operations.</summary>\n");
        var signature = $"{kernel.Name}({string.Join(", ", arguments)})";
        if (operations <= Splitting.MaxOperations)
        {
            return comment + Method(operations <= MaxInlinedOperations ? "AggressiveInlining" : "NoInlining", "public", signature, BlockPrinter.Print(kernel, dialect));
        }

        var (blocks, slotCount) = Splitting.Run(kernel, "scratch");
        var span = $"global::System.Span<{dialect.Type}> scratch";
        var parts = blocks.GetRange(1, blocks.Count - 2).Select((block, i) => (Name: FormattableString.Invariant($"{kernel.Name}Part{i + 1}"), Block: block)).ToList();
        string[] body =
        [
            FormattableString.Invariant($"{span} = stackalloc {dialect.Type}[{slotCount}];"),
            BlockPrinter.Print(blocks[0], dialect),
            .. parts.Select(part => $"{part.Name}(scratch);"),
            BlockPrinter.Print(blocks[blocks.Count - 1], dialect),
        ];
        return comment + string.Join("\n\n", parts
            .Select(part => Method("NoInlining", "private", $"{part.Name}({span})", BlockPrinter.Print(part.Block, dialect)))
            .Prepend(Method("NoInlining", "public", signature, string.Join("\n", body))));
    }

    private static string Method(string inlining, string access, string signature, string body) =>
        $"[_MethodImpl(_Inlining.{inlining})]\n{access} void {signature}\n{{\n{body}\n}}";
}
