using PolyGen.Symbolic.Parsing;

namespace PolyGen.Symbolic.Tests;

public class ParserTests
{
    private static readonly string[] Names = ["x", "y", "t1", "t_2", "θ", "e"];

    [Theory]
    [InlineData("3x^2 y", "3*x^2*y")]
    [InlineData("2(x + 1)(x - 1)", "2*x^2 - 2")]
    [InlineData("xy^2", "x*y^2")]
    [InlineData("-x^2", "-x^2")]
    [InlineData("2^3^2", "512")]
    [InlineData("x**2 - -y", "x^2 + y")]
    [InlineData("0.1 + .25 + 2.", "47/20")]
    [InlineData("1E-3x + 2e2", "1/1000*x + 200")]
    [InlineData("x^-1", "1/x")]
    [InlineData("x^1/2", "1/2*x")]
    [InlineData("2x/(1 + x^2)", "2*x/(x^2 + 1)")]
    [InlineData("x/2*y", "1/2*x*y")]
    [InlineData("t1 t_2 θ", "t1*t_2*θ")]
    [InlineData("x² − 2·x×y⁻¹\u00A0+\r\n t₁", "(x^2*y + y*t1 - 2*x)/y")]
    [InlineData("[x + 1]^{2}", "x^2 + 2*x + 1")]
    [InlineData("(x^2 - 1)/(x - 1)", "x + 1")]
    public void Text_is_read_as_people_mean_it(string text, string expected) => Assert.Equal(expected, ExpressionParser.Parse(text, Names).ToString(Names));

    [Theory]
    [InlineData("x + 1/2x", ParseError.Ambiguous, "1/2x")]
    [InlineData("1/(1 + x)(1 - x)", ParseError.Ambiguous, "1/(1 + x)(1 - x)")]
    [InlineData("x + 0,5", ParseError.Ambiguous, "0,5")]
    [InlineData("2e-3", ParseError.Ambiguous, "2e-3")]
    [InlineData("2 sin(x)", ParseError.NotRational, "sin")]
    [InlineData("sqrt(2)", ParseError.NotRational, "sqrt")]
    [InlineData("2pi", ParseError.NotRational, "pi")]
    [InlineData("x^(1/2)", ParseError.NotRational, "(1/2)")]
    [InlineData("2^x", ParseError.NotRational, "x")]
    [InlineData("x + w", ParseError.UndeclaredName, "w")]
    [InlineData("x2", ParseError.UndeclaredName, "x2")]
    [InlineData("x/(y - y)", ParseError.DivisionByZero, "(y - y)")]
    [InlineData("0^-1", ParseError.DivisionByZero, "0")]
    [InlineData("x + * y", ParseError.Syntax, "*")]
    [InlineData("x +", ParseError.Syntax, "+")]
    [InlineData("(x + 1", ParseError.Syntax, "(")]
    [InlineData("x + 1)", ParseError.Syntax, ")")]
    [InlineData("1 000", ParseError.Syntax, "000")]
    [InlineData("x $ y", ParseError.Syntax, "$")]
    [InlineData("(x + y)^100000", ParseError.TooLarge, "100000")]
    [InlineData("9^9^9^9", ParseError.TooLarge, "9^9")]
    [InlineData("1e999999999", ParseError.TooLarge, "1e999999999")]
    [InlineData("(x^20)^20", ParseError.TooLarge, "(x^20)^20")]
    public void A_mistake_is_reported_on_its_characters(string text, ParseError error, string characters)
    {
        var exception = Assert.Throws<ParseException>(() => ExpressionParser.Parse(text, Names));
        Assert.Equal((error, characters), (exception.Error, text.Substring(exception.Start, exception.Length)));
    }

    [Fact]
    public void A_word_with_two_readings_is_ambiguous() =>
        Assert.Equal(ParseError.Ambiguous, Assert.Throws<ParseException>(() => ExpressionParser.Parse("abc", ["a", "ab", "bc", "c"])).Error);

    [Fact]
    public void Deep_nesting_is_refused_before_the_stack_is()
    {
        foreach (var text in new[] { new string('(', 100_000), new string('-', 100_000) + "x", string.Concat(Enumerable.Repeat("1^", 100_000)) + "1" })
        {
            Assert.Equal(ParseError.TooLarge, Assert.Throws<ParseException>(() => ExpressionParser.Parse(text, Names)).Error);
        }
    }

    [Fact]
    public void Random_text_is_parsed_or_refused_within_its_bounds()
    {
        string[] pieces = ["x", "y", "t1", "e", "2", "0", "1.5", ".", "+", "-", "*", "/", "^", "**", "(", ")", "]", " ", ",", "²", "⁻", "=", "\0", "\ud83d", "sin"];
        var (random, parsed) = (new Random(1), 0);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(9)));
            try
            {
                var value = ExpressionParser.Parse(text, Names);
                Assert.True((value - ExpressionParser.Parse(value.ToString(Names), Names)).Numerator.IsZero, text);
                parsed++;
            }
            catch (ParseException exception)
            {
                Assert.True(exception.Start >= 0 && exception.Length >= 0 && exception.Start + exception.Length <= text.Length, text);
            }
        }

        Assert.InRange(parsed, 500, 19_500);
    }
}
