namespace PolyGen.Testing;

/// <summary>Declarations that are past the stated limits.</summary>
internal static class Excess
{
    public static readonly Dictionary<string, string> Declarations = new()
    {
        ["(x + y + z)^100000"] = Equation("(x + y + z)^100000"),
        ["(x + y + z + 1)^1000"] = Equation("(x + y + z + 1)^1000"),
        ["9^9^9^9"] = Equation("x - 9^9^9^9"),
        ["1e999999999"] = Equation("x - 1e999999999"),
        ["100,000 opening brackets"] = Equation(new string('(', 100_000) + "x"),
        ["100,000 minus signs"] = Equation(new string('-', 100_000) + "x^2000"),
        ["A family of degree 1000"] = """[ParametricFamily("u, v", Degree = 1000)]""",
        ["An implicit family of degree 1000"] = """[ImplicitFamily("x, y, z", Degree = 1000)]""",
        ["A patch of degree 1000"] = "[BezierPatch(1000, 1000)]",
    };

    private static string Equation(string text) => $"[Implicit(\"x, y, z\", \"{text}\")]";
}
