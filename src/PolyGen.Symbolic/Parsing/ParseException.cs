namespace PolyGen.Symbolic.Parsing;

/// <summary>A mistake in an equation or a list of names, with the characters at fault. The message says what to write.</summary>
public sealed class ParseException : FormatException
{
    internal ParseException(ParseError error, int start, int end, string message)
        : base(message) => (Error, Start, Length) = (error, start, end - start);

    /// <summary>The kind of mistake.</summary>
    public ParseError Error { get; }

    /// <summary>The index of the first character at fault.</summary>
    public int Start { get; }

    /// <summary>The number of characters at fault.</summary>
    public int Length { get; }
}
