using System.Globalization;
using System.Numerics;
using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Parsing;

/// <summary>Splits an expression into tokens, accepting the characters that arrive when it is pasted from a paper.</summary>
internal sealed class Lexer(string text, int position, int end, IReadOnlyList<string> variables)
{
    private const int MaxDigits = 1000;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly NameResolver names = new(variables);
    private readonly List<Token> tokens = [];

    public List<Token> Tokenize()
    {
        while (position < end)
        {
            var c = text[position];
            if (IsSpace(c))
            {
                position++;
            }
            else if (IsDigit(c) || (c == '.' && IsDigit(Peek(1))))
            {
                ReadNumber();
            }
            else if (char.IsLetter(c))
            {
                var start = position;
                var word = ReadWhile(Names.IsPart);
                ReadWhile(IsSpace);
                tokens.AddRange(names.Resolve(word, start, beforeBracket: Peek(0) == '('));
            }
            else if (c == '⁻' || IsSuperscript(c))
            {
                ReadSuperscript();
            }
            else
            {
                var kind = c == '*' && Peek(1) == '*' ? TokenKind.Power : KindOf(c);
                tokens.Add(new Token(kind, position, position += kind == TokenKind.Power && c == '*' ? 2 : 1));
            }
        }

        tokens.Add(new Token(TokenKind.End, end, end));
        return tokens;
    }

    private TokenKind KindOf(char c) => c switch
    {
        '+' => TokenKind.Plus,
        '-' or '−' or '–' => TokenKind.Minus,
        '*' or '·' or '×' or '⋅' or '∗' or '∙' => TokenKind.Times,
        '/' or '÷' or '∕' => TokenKind.Divide,
        '^' => TokenKind.Power,
        '(' or '[' or '{' => TokenKind.Open,
        ')' or ']' or '}' => TokenKind.Close,
        '√' => throw Error(ParseError.NotRational, "A square root is not rational; for a constant, write a decimal or name it in Coefficients"),
        ',' => throw Error(ParseError.Syntax, "A comma cannot stand in an expression; give each equation a string of its own"),
        '=' => throw Error(ParseError.Syntax, "This '=' is one too many; give each equation a string of its own"),
        _ => throw Error(ParseError.Syntax, FormattableString.Invariant($"The character {(char.IsControl(c) || char.IsSurrogate(c) ? "" : $"'{c}' ")}(U+{(int)c:X4}) cannot stand in an expression; write numbers, names, brackets and + - * / ^")),
    };

    private void ReadNumber()
    {
        var start = position;
        var digits = ReadWhile(IsDigit);
        var fraction = Skip('.') ? ReadWhile(IsDigit) : "";
        if (Peek(0) == ',' && IsDigit(Peek(1)))
        {
            position++;
            ReadWhile(IsDigit);
            throw new ParseException(ParseError.Ambiguous, start, position, $"'{Since(start)}' is ambiguous; write a decimal point, as in '{Since(start).Replace(',', '.')}', and no thousands separator");
        }

        var exponent = ReadExponent(start);
        if (digits.Length + fraction.Length > MaxDigits || Math.Abs(exponent) > MaxDigits)
        {
            throw new ParseException(ParseError.TooLarge, start, position, FormattableString.Invariant($"This number is too long; keep its digits and its exponent within {MaxDigits}"));
        }

        var value = BigInteger.Parse(digits + fraction, CultureInfo.InvariantCulture) * ((Rational)10).Pow(exponent - fraction.Length);
        tokens.Add(new Token(TokenKind.Number, start, position, value));
    }

    private int ReadExponent(int numberStart)
    {
        var sign = Peek(1) is '-' or '−' ? -1 : Peek(1) == '+' ? 1 : 0;
        if (Peek(0) is not ('e' or 'E') || !IsDigit(Peek(1 + Math.Abs(sign))))
        {
            return 0;
        }

        var letter = text.Substring(position, 1);
        position += 1 + Math.Abs(sign);
        var digits = ReadWhile(IsDigit);
        if (variables.Contains(sign == 0 ? letter + digits : letter))
        {
            throw new ParseException(ParseError.Ambiguous, numberStart, position, $"'{Since(numberStart)}' is ambiguous, because it also holds a declared name; write '*' before the name, or write the number as a decimal");
        }

        return (sign < 0 ? -1 : 1) * Saturate(digits.Select(digit => digit - '0'));
    }

    private void ReadSuperscript()
    {
        var start = position;
        var sign = Skip('⁻') ? -1 : 1;
        var digits = ReadWhile(IsSuperscript);
        if (digits.Length == 0)
        {
            throw new ParseException(ParseError.Syntax, start, position, "An exponent is missing after this sign; write one, as in 't^-1'");
        }

        tokens.Add(new Token(TokenKind.Power, start, position));
        tokens.Add(new Token(TokenKind.Number, start, position, sign * Saturate(digits.Select(digit => Superscripts.IndexOf(digit)))));
    }

    private string ReadWhile(Func<char, bool> belongs)
    {
        var start = position;
        while (position < end && belongs(text[position]))
        {
            position++;
        }

        return Since(start);
    }

    private bool Skip(char c)
    {
        var found = Peek(0) == c;
        position += found ? 1 : 0;
        return found;
    }

    private char Peek(int offset) => position + offset < end ? text[position + offset] : '\0';

    private string Since(int start) => text.Substring(start, position - start);

    private ParseException Error(ParseError error, string message) => new(error, position, position + 1, message);

    private static int Saturate(IEnumerable<int> digits) => digits.Aggregate(0, (value, digit) => Math.Min(100_000_000, (10 * value) + digit));

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool IsSuperscript(char c) => Superscripts.IndexOf(c) >= 0;

    // Format characters are the invisible ones: zero-width spaces, byte-order marks, MathML's invisible times.
    private static bool IsSpace(char c) => char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
}
