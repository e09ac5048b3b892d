using PolyGen.Symbolic.Numbers;

namespace PolyGen.Generator.Ir.Passes;

/// <summary>Computes what is constant, exactly, drops identities, and moves signs outward until a sum absorbs them.</summary>
internal static class ConstantFolding
{
    public static Kernel Run(Kernel kernel) => kernel.Rewrite(Fold);

    private static Value Fold(Value value) => (value.Operation, value.Operands) switch
    {
        (Operation.Negate, [{ IsConstant: true } a]) => -a.Number,
        (Operation.Negate, [{ Operation: Operation.Negate } a]) => a.Operands[0],
        (Operation.Abs, [{ IsConstant: true } a]) => a.Number.Abs(),
        (Operation.Abs, [{ Operation: Operation.Negate } a]) => Formula.Abs(a.Operands[0]),
        (Operation.Round, [{ Operands.Length: 0 } a]) => a,
        (Operation.Add, [var a, var b]) => FoldSum(a, b) ?? value,
        (Operation.Subtract, [var a, var b]) => FoldSum(a, Fold(-b)) ?? value,
        (Operation.Multiply, [var a, var b]) => FoldProduct(a, b) ?? FoldProduct(b, a) ?? value,
        (Operation.Divide, [var a, var b]) => FoldQuotient(a, b) ?? value,
        (Operation.Select, [{ Operation: Operation.Less, Operands: [{ IsConstant: true } a, { IsConstant: true } b] }, var x, var y]) => a.Number < b.Number ? x : y,
        _ => value,
    };

    private static Value? FoldSum(Value a, Value b) => (a, b) switch
    {
        ({ IsConstant: true }, { IsConstant: true }) => a.Number + b.Number,
        _ when a.Is(0) => b,
        _ when b.Is(0) => a,
        ({ Operation: Operation.Negate }, { Operation: Operation.Negate }) => -(a.Operands[0] + b.Operands[0]),
        ({ Operation: Operation.Negate }, _) => b - a.Operands[0],
        (_, { Operation: Operation.Negate }) => a - b.Operands[0],
        (_, { IsConstant: true, Number.Sign: < 0 }) => a - -b.Number,
        _ => a + b,
    };

    private static Value? FoldProduct(Value a, Value b) => (a, b) switch
    {
        ({ IsConstant: true }, { IsConstant: true }) => a.Number * b.Number,
        _ when a.Is(0) => a,
        _ when a.Is(1) => b,
        _ when a.Is(-1) => Fold(-b),
        ({ IsConstant: true }, { Operation: Operation.Negate }) => Fold(-a.Number * b.Operands[0]),
        ({ Operation: Operation.Negate }, { IsConstant: false }) => Fold(-Fold(a.Operands[0] * b)),
        _ => null,
    };

    private static Value? FoldQuotient(Value a, Value b) => (a, b) switch
    {
        _ when a.Is(0) => a,
        (_, { IsConstant: true, Number.IsZero: false }) => Fold(a * ((Rational)1 / b.Number)),
        (_, { Operation: Operation.Negate }) => Fold(Fold(-a) / b.Operands[0]),
        _ => null,
    };
}
