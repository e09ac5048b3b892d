namespace PolyGen.Symbolic.Parsing;

/// <summary>Reads a word as one variable, or as the product of several: <c>xy</c> where x and y are declared and xy is not.</summary>
internal sealed class NameResolver(IReadOnlyList<string> variables)
{
    private static readonly string[] CircularFunctions = ["sin", "cos", "tan", "cot", "sec", "csc"];
    private static readonly string[] OtherFunctions = ["sqrt", "cbrt", "exp", "log", "ln", "abs", "pow", "sinh", "cosh", "tanh", "asin", "acos", "atan", "min", "max"];

    public IEnumerable<Token> Resolve(string typed, int start, bool beforeBracket)
    {
        var word = Names.Normalize(typed);
        var end = start + word.Length;
        var indices = Enumerable.Range(0, variables.Count);
        if (variables.Contains(word))
        {
            return [new Token(TokenKind.Variable, start, end, indices.First(i => variables[i] == word))];
        }

        // The number of ways, up to two, to split each suffix of the word into names.
        var readings = new int[word.Length + 1];
        readings[word.Length] = 1;
        for (var position = word.Length - 1; position >= 0; position--)
        {
            Work.WorkBudget.Spend(20L * variables.Count);
            readings[position] = Math.Min(2, indices.Sum(i => ReadingsAfter(position, i)));
        }

        RefuseWellKnownName(word, start, isProduct: readings[0] > 0 && !beforeBracket);
        if (readings[0] != 1)
        {
            throw readings[0] == 0
                ? new ParseException(ParseError.UndeclaredName, start, end, $"'{typed}' is not declared; " + (variables.Count == 0 ? "write a number here" : $"declare it, or use {string.Join(", ", variables.Take(12))}"))
                : new ParseException(ParseError.Ambiguous, start, end, $"'{typed}' splits into declared names in more than one way; write '*' between them");
        }

        var tokens = new List<Token>();
        for (var position = 0; position < word.Length;)
        {
            var index = indices.First(i => ReadingsAfter(position, i) > 0);
            tokens.Add(new Token(TokenKind.Variable, start + position, start + (position += variables[index].Length), index));
        }

        return tokens;

        int ReadingsAfter(int position, int index) =>
            string.CompareOrdinal(word, position, variables[index], 0, variables[index].Length) == 0 ? readings[position + variables[index].Length] : 0;
    }

    private static void RefuseWellKnownName(string word, int start, bool isProduct)
    {
        var lower = word.ToLowerInvariant();
        var advice = isProduct ? null
            : CircularFunctions.Contains(lower) ? "with t = tan(angle/2), write the cosine as (1 - t^2)/(1 + t^2) and the sine as 2t/(1 + t^2)"
            : lower == "pow" ? "write a power as x^2"
            : lower is "pi" or "π" or "sqrt" ? "for a constant, write a decimal or a fraction, or name it in Coefficients"
            : OtherFunctions.Contains(lower) ? "write only + - * / and whole powers"
            : null;
        if (advice is not null)
        {
            throw new ParseException(ParseError.NotRational, start, start + word.Length, $"'{word}' is not rational; {advice}");
        }
    }
}
