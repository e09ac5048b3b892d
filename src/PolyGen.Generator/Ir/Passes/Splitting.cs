namespace PolyGen.Generator.Ir.Passes;

/// <summary>
/// Cuts a long kernel into blocks that pass values through a scratch span. The JIT slows down
/// past about a thousand locals in a method, and stops optimising soon after.
/// </summary>
internal static class Splitting
{
    public const int MaxOperations = 640;

    /// <summary>The blocks, to run in order: the first stores the inputs, the last loads the outputs, and those between compute.</summary>
    public static (List<Kernel> Blocks, int SlotCount) Run(Kernel kernel, string scratch, int maxOperations = MaxOperations)
    {
        // Conditions cannot be stored as numbers, so each block that needs one computes it again.
        var schedule = Graph.Schedule(kernel.Results);
        var blockOf = schedule.Where(value => value.Operation == Operation.Input).ToDictionary(input => input, _ => 0);
        var steps = schedule.FindAll(value => value.Operands.Length > 0 && !value.IsCondition);
        for (var i = 0; i < steps.Count; i++)
        {
            blockOf[steps[i]] = 1 + (i / maxOperations);
        }

        var last = 1 + ((steps.Count + maxOperations - 1) / maxOperations);
        var lastUse = new Dictionary<Value, int>();
        foreach (var (user, operands) in steps.Select(step => (blockOf[step], step.Operands.AsEnumerable())).Append((last, kernel.Results)))
        {
            foreach (var operand in operands.SelectMany(NumbersIn).Where(operand => blockOf.TryGetValue(operand, out var block) && block < user))
            {
                lastUse[operand] = user;
            }
        }

        var stored = schedule.Where(lastUse.ContainsKey).ToLookup(value => blockOf[value]);
        var expiring = schedule.Where(lastUse.ContainsKey).ToLookup(value => lastUse[value]);
        var (slots, free, slotCount) = (new Dictionary<Value, string>(), new Stack<string>(), 0);
        var blocks = new List<Kernel>();
        for (var block = 0; block <= last; block++)
        {
            foreach (var value in stored[block])
            {
                slots[value] = free.Count > 0 ? free.Pop() : FormattableString.Invariant($"{scratch}[{slotCount++}]");
            }

            var local = new Dictionary<Value, Value>();
            var outputs = block == last ? kernel.Outputs : stored[block].Select(value => new Output(slots[value], value));
            blocks.Add(kernel with { Form = KernelForm.Block, Outputs = [.. outputs.Select(output => output with { Value = Localize(output.Value, block, local) })] });
            foreach (var value in expiring[block])
            {
                free.Push(slots[value]);
            }
        }

        return (blocks, slotCount);

        // The recursion is no deeper than a block is long.
        Value Localize(Value value, int block, Dictionary<Value, Value> local) => local.TryGetValue(value, out var known) ? known : local[value] =
            blockOf.TryGetValue(value, out var home) && home < block ? Value.Input(slots[value]) : value.With(Array.ConvertAll(value.Operands, operand => Localize(operand, block, local)));
    }

    private static IEnumerable<Value> NumbersIn(Value value) => value.IsCondition ? value.Operands.SelectMany(NumbersIn) : [value];
}
