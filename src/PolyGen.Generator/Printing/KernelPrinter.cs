using PolyGen.Generator.Ir;
using PolyGen.Generator.Ir.Passes;

namespace PolyGen.Generator.Printing;

/// <summary>
/// Prints a kernel for a template to place where variables with the names of its inputs and outputs are in scope.
/// It is placed rather than called because the JIT will not inline a method of this size, however it is marked.
/// </summary>
internal static class KernelPrinter
{
    /// <summary>The code to place, and for a long kernel the methods that this code calls.</summary>
    public static (string Code, string Methods) Print(Kernel kernel, Dialect dialect)
    {
        var operations = kernel.CountOperations();
        var comment = FormattableString.Invariant($"// {kernel.Summary} {operations} operations.\n");
        if (operations <= Splitting.MaxOperations)
        {
            return ($"{comment}{{\n{BlockPrinter.Print(kernel, dialect)}\n}}\n", "");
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
        var parameters = kernel.Inputs.Select(input => $"{dialect.Type} {input.Name}")
            .Concat(kernel.Outputs.Select(output => $"out {(output.Value.IsCondition ? dialect.ConditionType : dialect.Type)} {output.Name}"));
        var arguments = kernel.Inputs.Select(input => input.Name).Concat(kernel.Outputs.Select(output => "out " + output.Name));
        var methods = parts.Select(part => Method($"{part.Name}({span})", BlockPrinter.Print(part.Block, dialect)))
            .Prepend(Method($"{kernel.Name}InParts({string.Join(", ", parameters)})", string.Join("\n", body)));
        return ($"{comment}{kernel.Name}InParts({string.Join(", ", arguments)});\n", string.Join("\n\n", methods));
    }

    private static string Method(string signature, string body) => $"[_MethodImpl(Hot)]\nprivate void {signature}\n{{\n{body}\n}}";
}
