using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Work;

namespace PolyGen.Generator.Ir;

/// <summary>A node of the kernel IR: an immutable, branch-free expression, compared by identity. Constants stay exact until they are printed.</summary>
internal sealed class Value
{
    private Value(Operation operation, Value[] operands, Rational number, string name, bool isVarying)
    {
        WorkBudget.Spend(500);
        (Operation, Operands, Number, Name, IsVarying) = (operation, operands, number, name, isVarying);
    }

    public Operation Operation { get; }

    public Value[] Operands { get; }

    public Rational Number { get; }

    /// <summary>How a leaf is written.</summary>
    public string Name { get; }

    /// <summary>Whether it depends on an input.</summary>
    public bool IsVarying { get; }

    public bool IsConstant => Operation == Operation.Constant;

    public bool IsCondition => Operation >= Operation.Less;

    public static implicit operator Value(Rational number) => new(Operation.Constant, [], number, "", false);

    public static implicit operator Value(double number) => Rational.FromDouble(number);

    public static Value operator +(Value a, Value b) => Of(Operation.Add, a, b);

    public static Value operator -(Value a, Value b) => Of(Operation.Subtract, a, b);

    public static Value operator *(Value a, Value b) => Of(Operation.Multiply, a, b);

    public static Value operator /(Value a, Value b) => Of(Operation.Divide, a, b);

    public static Value operator -(Value a) => Of(Operation.Negate, a);

    public static Value operator <(Value a, Value b) => Of(Operation.Less, a, b);

    public static Value operator >(Value a, Value b) => b < a;

    public static Value operator <=(Value a, Value b) => Of(Operation.AtMost, a, b);

    public static Value operator >=(Value a, Value b) => b <= a;

    public static Value operator &(Value a, Value b) => Of(Operation.And, a, b);

    public static Value operator |(Value a, Value b) => Of(Operation.Or, a, b);

    public static Value operator !(Value a) => Of(Operation.Not, a);

    public static Value Of(Operation operation, params Value[] operands) => new(operation, operands, default, "", Array.Exists(operands, operand => operand.IsVarying));

    public static Value Input(string name) => new(Operation.Input, [], default, name, true);

    public static Value Given(string expression) => new(Operation.Given, [], default, expression, false);

    public static Value Field(string name) => new(Operation.Field, [], default, name, false);

    public bool Is(int number) => IsConstant && Number == number;

    public Value With(Value[] operands) => operands.SequenceEqual(Operands) ? this : Of(Operation, operands);
}
