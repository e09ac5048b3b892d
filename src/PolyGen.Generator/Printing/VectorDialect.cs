using PolyGen.Generator.Ir;

namespace PolyGen.Generator.Printing;

/// <summary>A SIMD type, in which a condition is a mask.</summary>
/// <param name="Type">The alias of the vector of doubles.</param>
/// <param name="Functions">The alias of the static class beside it.</param>
/// <param name="FullName">What both aliases stand for.</param>
/// <param name="Create">What makes a vector of one double.</param>
internal sealed record VectorDialect(string Type, string Functions, string FullName, string Create) : Dialect(Type, Type)
{
    /// <summary>Widest first. <c>Vector&lt;T&gt;</c> follows the hardware up to 256 bits, on every architecture.</summary>
    public static IReadOnlyList<VectorDialect> All { get; } =
    [
        new("_Lanes512", "_Simd512", "global::System.Runtime.Intrinsics.Vector512", "_Simd512.Create"),
        new("_Lanes", "_Simd", "global::System.Numerics.Vector", "new _Lanes"),
    ];

    public override string Broadcast(string number) => $"{Create}({number})";

    protected override string OwnPattern(Operation operation) => operation switch
    {
        Operation.MultiplyAdd => Functions + ".MultiplyAddEstimate({0}, {1}, {2})",
        Operation.Select => Functions + ".ConditionalSelect<double>({0}, {1}, {2})",
        Operation.Less => Functions + ".LessThan<double>({0}, {1})",
        Operation.AtMost => Functions + ".LessThanOrEqual<double>({0}, {1})",
        Operation.Not => "~{0}",
        Operation.Sqrt when FullName.EndsWith(".Vector", StringComparison.Ordinal) => Functions + ".SquareRoot({0})",
        _ => $"{Functions}.{operation}({{0}})",
    };
}
