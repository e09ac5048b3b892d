namespace PolyGen.Symbolic.Parsing;

/// <summary>The kinds of <see cref="ParseException"/>.</summary>
public enum ParseError
{
    /// <summary>The text is not an expression.</summary>
    Syntax,

    /// <summary>A name is not among the variables.</summary>
    UndeclaredName,

    /// <summary>A divisor is identically zero.</summary>
    DivisionByZero,

    /// <summary>The text has two readings, such as <c>1/2x</c>.</summary>
    Ambiguous,

    /// <summary>The expression is not a rational function, such as <c>sin(t)</c>.</summary>
    NotRational,

    /// <summary>A number, an exponent, a degree or the nesting is past its limit.</summary>
    TooLarge,

    /// <summary>A declared name is missing, malformed or repeated.</summary>
    InvalidName,
}
