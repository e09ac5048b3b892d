namespace PolyGen.Generator.Ir;

internal enum KernelForm
{
    /// <summary>Printed once for doubles and once for each vector type.</summary>
    Vectorised,

    /// <summary>Printed for doubles.</summary>
    Scalar,

    /// <summary>Bare statements, never split, whose outputs name whatever they assign to.</summary>
    Block,

    /// <summary>A block that runs while a member is made, and so reads given values and no fields.</summary>
    Setup,
}

internal readonly record struct Output(string Name, Value Value);

/// <summary>A straight-line function from named inputs to named outputs.</summary>
internal sealed record Kernel(string Name, string Summary, KernelForm Form, IReadOnlyList<Value> Inputs, IReadOnlyList<Output> Outputs)
{
    public IEnumerable<Value> Results => Outputs.Select(output => output.Value);

    public static Output[] Named(IEnumerable<string> names, IEnumerable<Value> values) => [.. names.Zip(values, (name, value) => new Output(name, value))];

    /// <summary>Outputs that fill a span.</summary>
    public static Output[] Into(string span, IEnumerable<Value> values) => [.. values.Select((value, i) => new Output(FormattableString.Invariant($"{span}[{i}]"), value))];

    public Kernel WithResults(IEnumerable<Value> results) => this with { Outputs = Named(Outputs.Select(output => output.Name), results) };

    /// <summary>Rebuilds every value, operands first. The rule gets each with its operands already replaced.</summary>
    public Kernel Rewrite(Func<Value, Value> rule) => WithResults(Graph.Map<Value>(Results, (value, operands) => rule(value.With(operands))));

    /// <summary>The arithmetic that is left to run, counting a fused multiply-add as one.</summary>
    public int CountOperations() => Graph.Schedule(Results).Count(value => value.Operands.Length > 0 && value.Operation is not (Operation.Round or Operation.Negate));
}
