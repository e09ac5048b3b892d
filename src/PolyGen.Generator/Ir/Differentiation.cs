namespace PolyGen.Generator.Ir;

/// <summary>Forward differentiation of expressions. The derivative shares the values that it is taken from.</summary>
internal static class Differentiation
{
    /// <summary>The derivatives with respect to any value in the expressions, which is then taken as independent.</summary>
    public static Value[] Of(IEnumerable<Value> expressions, Value variable) =>
        [.. Graph.Map<Value?>(expressions, (value, derivatives) => value == variable ? 1 : Step(value, derivatives)).Select(derivative => derivative ?? 0)];

    // Null is a derivative that is identically zero.
    private static Value? Step(Value value, Value?[] derivatives)
    {
        if (value.IsCondition || Array.TrueForAll(derivatives, derivative => derivative is null))
        {
            return null;
        }

        var (operands, d) = (value.Operands, Array.ConvertAll(derivatives, derivative => derivative ?? 0));
        return value.Operation switch
        {
            Operation.Add => d[0] + d[1],
            Operation.Subtract => d[0] - d[1],
            Operation.Multiply => (d[0] * operands[1]) + (operands[0] * d[1]),
            Operation.MultiplyAdd => (d[0] * operands[1]) + ((operands[0] * d[1]) + d[2]),
            Operation.Divide => (d[0] - (value * d[1])) * (1 / operands[1]),
            Operation.Negate => -d[0],
            Operation.Abs => Formula.Select(operands[0] < 0, -d[0], d[0]),
            Operation.Sqrt => d[0] * (0.5 / value),
            Operation.Select => Formula.Select(operands[0], d[1], d[2]),
            _ => d[0],
        };
    }
}
