namespace PolyGen.Generator.Ir.Passes;

/// <summary>
/// Fuses products into sums. The choice looks at the sum alone, never at who else uses the product,
/// so an expression rounds alike in every kernel that contains it.
/// </summary>
internal static class MultiplyAddFusion
{
    public static Kernel Run(Kernel kernel) => kernel.Rewrite(value => (value.Operation, value.Operands) switch
    {
        (Operation.Add, [{ Operation: Operation.Multiply } product, var other]) => Fuse(product, other, negated: false),
        (Operation.Add, [var other, { Operation: Operation.Multiply } product]) => Fuse(product, other, negated: false),
        (Operation.Subtract, [var other, { Operation: Operation.Multiply } product]) => Fuse(product, other, negated: true),
        (Operation.Subtract, [{ Operation: Operation.Multiply } product, var other]) => Fuse(product, Negated(other), negated: false),
        _ => value,
    });

    private static Value Fuse(Value product, Value addend, bool negated)
    {
        var (a, b) = product.Operands[1].IsConstant ? (product.Operands[1], product.Operands[0]) : (product.Operands[0], product.Operands[1]);
        return Value.Of(Operation.MultiplyAdd, negated ? Negated(a) : a, b, addend);
    }

    private static Value Negated(Value value) => value.IsConstant ? -value.Number : -value;
}
