using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Parsing;

internal enum TokenKind
{
    Number,
    Variable,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Open,
    Close,
    End,
}

/// <summary>A piece of an expression. <paramref name="Value"/> is a number's value or a variable's index.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int End, Rational Value = default);
