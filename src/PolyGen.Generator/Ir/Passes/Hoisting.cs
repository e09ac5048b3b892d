namespace PolyGen.Generator.Ir.Passes;

/// <summary>Moves what is the same for every query on a member out of the kernels, into fields that its constructor computes.</summary>
internal sealed class Hoisting(Func<Value, int, string> nameOf)
{
    private readonly Dictionary<Value, Value> fields = [];
    private readonly List<Output> assignments = [];

    /// <summary>The assignment of every field so far.</summary>
    public IReadOnlyList<Output> Assignments => assignments;

    public Kernel Run(Kernel kernel) => kernel.WithResults(
        Graph.Map<Value>(kernel.Results, (value, operands) => value.IsVarying ? value.With(Array.ConvertAll(operands, Store)) : value).Select(Store));

    private Value Store(Value value)
    {
        if (value.IsVarying || value.IsConstant)
        {
            return value;
        }

        // A field holds a number, so a condition is stored as the numbers that it compares. A sign is free where it is used.
        if (value.IsCondition || value.Operation == Operation.Negate)
        {
            return value.With(Array.ConvertAll(value.Operands, Store));
        }

        if (!fields.TryGetValue(value, out var field))
        {
            fields[value] = field = Value.Field(nameOf(value, fields.Count));
            assignments.Add(new Output(field.Name, value));
        }

        return field;
    }
}
