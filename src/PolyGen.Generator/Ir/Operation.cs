namespace PolyGen.Generator.Ir;

internal enum Operation
{
    Constant,

    /// <summary>An argument of a kernel, different in each lane.</summary>
    Input,

    /// <summary>A number that is fixed when a member of a family is made, and that only its constructor can read.</summary>
    Given,

    /// <summary>A number that the constructor has stored.</summary>
    Field,

    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Abs,
    Sqrt,

    /// <summary>a · b + c, with one rounding where the hardware can.</summary>
    MultiplyAdd,

    /// <summary>Its operand as a stored double: nothing fuses across it, so two kernels that compute it agree to the bit.</summary>
    Round,

    /// <summary>The second operand where the first holds, and otherwise the third.</summary>
    Select,

    // Conditions. Comparisons with NaN are false.
    Less,
    AtMost,
    And,
    Or,
    Not,
}
