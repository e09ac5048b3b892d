using PolyGen.Symbolic.Numbers;

namespace PolyGen.Generator.Ir.Passes;

/// <summary>Makes equal expressions one value, within a kernel and across all kernels that one instance sees.</summary>
internal sealed class CommonSubexpressions
{
    private readonly Dictionary<Key, Value> known = [];

    public Kernel Run(Kernel kernel) => kernel.Rewrite(Intern);

    private Value Intern(Value value)
    {
        var operands = value.Operands;
        var key = new Key(value.Operation, value.Number, value.Name, operands.ElementAtOrDefault(0), operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2));

        // Sums keep their order: it decides which product is fused, and so how they round.
        if (known.TryGetValue(key, out var same) || (value.Operation == Operation.Multiply && known.TryGetValue(key with { First = key.Second, Second = key.First }, out same)))
        {
            return same;
        }

        return known[key] = value;
    }

    private readonly record struct Key(Operation Operation, Rational Number, string Name, Value? First, Value? Second, Value? Third);
}
