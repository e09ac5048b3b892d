using PolyGen.Generator.Ir;

namespace PolyGen.Generator.Printing;

/// <summary>How the IR's operations are spelled for one C# type. The names with an underscore are aliases that the file declares.</summary>
internal abstract record Dialect(string Type, string ConditionType)
{
    public static Dialect Scalar { get; } = new ScalarDialect();

    /// <summary>A double as a value of this type.</summary>
    public abstract string Broadcast(string number);

    /// <summary>The operation, with {0}, {1} and {2} for its operands.</summary>
    public string Pattern(Operation operation) => operation switch
    {
        Operation.Add => "{0} + {1}",
        Operation.Subtract => "{0} - {1}",
        Operation.Multiply => "{0} * {1}",
        Operation.Divide => "{0} / {1}",
        Operation.Negate => "-{0}",
        Operation.And => "{0} & {1}",
        Operation.Or => "{0} | {1}",
        Operation.Round => "{0}",
        _ => OwnPattern(operation),
    };

    protected abstract string OwnPattern(Operation operation);

    private sealed record ScalarDialect() : Dialect("double", "bool")
    {
        public override string Broadcast(string number) => number;

        protected override string OwnPattern(Operation operation) => operation switch
        {
            Operation.MultiplyAdd => "double.MultiplyAddEstimate({0}, {1}, {2})",

            // The JIT lets the last operand fall through, and the first is the usual one, as in a clamp.
            Operation.Select => "!{0} ? {2} : {1}",
            Operation.Less => "{0} < {1}",
            Operation.AtMost => "{0} <= {1}",
            Operation.Not => "!{0}",
            _ => $"_Math.{operation}({{0}})",
        };
    }
}
