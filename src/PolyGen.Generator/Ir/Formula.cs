namespace PolyGen.Generator.Ir;

/// <summary>Common expressions, built from the IR's operations.</summary>
internal static class Formula
{
    public const double Epsilon = 1.0 / (1L << 52);

    /// <summary>Consecutive values of a span that the constructor can read.</summary>
    public static Value[] Given(string span, int start, int count) => [.. Enumerable.Range(start, count).Select(i => Value.Given(FormattableString.Invariant($"{span}[{i}]")))];

    public static Value Abs(Value a) => Value.Of(Operation.Abs, a);

    public static Value Sqrt(Value a) => Value.Of(Operation.Sqrt, a);

    public static Value Round(Value a) => Value.Of(Operation.Round, a);

    public static Value Select(Value condition, Value whenTrue, Value whenFalse) => Value.Of(Operation.Select, condition, whenTrue, whenFalse);

    /// <summary>The larger; the second if they cannot be compared.</summary>
    public static Value Max(Value a, Value b) => Select(a > b, a, b);

    public static Value Min(Value a, Value b) => Select(a < b, a, b);

    public static Value MaxAbs(IEnumerable<Value> values) => values.Select(Abs).Aggregate(Max);

    public static Value Square(Value a) => a * a;

    public static Value Sum(IEnumerable<Value> values) => values.Aggregate((Value)0, (sum, value) => sum + value);

    public static Value Dot(IEnumerable<Value> a, IEnumerable<Value> b) => Sum(a.Zip(b, (x, y) => x * y));

    public static Value SquaredLength(IEnumerable<Value> values) => Sum(values.Select(Square));

    public static Value[] Difference(IEnumerable<Value> a, IEnumerable<Value> b) => [.. a.Zip(b, (x, y) => x - y)];

    public static Value All(IEnumerable<Value> conditions) => conditions.Aggregate((a, b) => a & b);

    public static Value Power(Value a, int exponent) => exponent switch
    {
        0 => 1,
        1 => a,
        _ => exponent % 2 == 0 ? Square(Power(a, exponent / 2)) : Power(a, exponent - 1) * a,
    };
}
