using System.Text.Json;
using System.Text.Json.Serialization;

namespace PolyGen.Testing;

/// <summary>The cases in tests/Reference, whose answers come from Singular, Macaulay2, PARI and SymPy.</summary>
internal static class Reference
{
    private static readonly JsonSerializerOptions Options = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    public static ParametricCase[] Parametric => field ??= Load<ParametricCase>("parametric");

    public static ParametricCase[] HeavyParametric => field ??= Load<ParametricCase>("heavy-parametric");

    public static ResultantCase[] Resultants => field ??= Load<ResultantCase>("resultants");

    public static VarietyCase[] Varieties => field ??= Load<VarietyCase>("varieties");

    public static PlaneCurveCase[] PlaneCurves => field ??= Load<PlaneCurveCase>("plane-curves");

    public static CubicSurfaceCase[] CubicSurfaces => field ??= Load<CubicSurfaceCase>("cubic-surfaces");

    public static ParametricCase ParametricNamed(string name) => Parametric.Concat(HeavyParametric).Single(item => item.Name == name);

    public static T[] Load<T>(string file) => JsonSerializer.Deserialize<T[]>(File.ReadAllText(Path.Combine(Repository.Root, "tests", "Reference", file + ".json")), Options)!;
}

internal sealed record ParametricCase(
    string Name,
    string[] Parameters,
    OrderedDictionary<string, string> Coordinates,
    int MapDegree,
    string? Implicit,
    int ImplicitDegree,
    bool BasePoints,
    int NormalizedVolume,
    int? MatrixRows,
    int? MatrixColumns,
    int? MatrixRank)
{
    public string Attribute => $"[Parametric(\"{string.Join(", ", Parameters)}\", {string.Join(", ", Coordinates.Select(pair => $"\"{pair.Key} = {pair.Value}\""))})]";
}

internal sealed record ResultantCase(string Name, string[] Variables, string[] Forms, string Resultant, bool ExtraneousMinorVanishes)
{
    /// <summary>The names in the forms that are not variables.</summary>
    public string[] Coefficients => [.. Forms.SelectMany(form => form.Split(" +-*/^".ToCharArray())).Where(word => word.Length > 0 && char.IsLetter(word[0])).Except(Variables).Order()];

    public string Attribute => $"[Resultant(\"{string.Join(", ", Variables)}\", \"{string.Join("\", \"", Forms)}\", Coefficients = \"{string.Join(", ", Coefficients)}\")]";
}

internal sealed record VarietyCase(string Name, string[] Variables, string[] Equations, int Dimension, int Degree, int? Genus, int LastAxisProjectionDegree)
{
    public string Attribute => $"[Implicit(\"{string.Join(", ", Variables)}\", \"{string.Join("\", \"", Equations)}\")]";
}

internal sealed record PlaneCurveCase(
    string Name,
    string Equation,
    [property: JsonPropertyName("irreducible_over_Q")] bool IsIrreducible,
    bool AbsolutelyIrreducible,
    int? Genus,
    [property: JsonPropertyName("has_rational_parameterization_over_Q")] bool IsRationalOverQ,
    bool HasRealBranch,
    SingularTotals SingularPoints,
    SingularPointCase[] RealAffineSingularPoints)
{
    public string Attribute => $"[Implicit(\"x, y\", \"{Equation}\")]";
}

internal sealed record SingularTotals(int CountInProjectiveComplexPlane, int TotalDelta);

internal sealed record SingularPointCase(double[] At, int Multiplicity, int Delta, int RealBranches);

internal sealed record CubicSurfaceCase(string Name, string Equation, bool Smooth, int RealLines, string? Family, int ComplexLines, int RationalLines)
{
    public int? FamilyNumber => Family?[1] - '0';

    public string Attribute => $"[Implicit(\"x, y, z\", \"{Equation}\")]";
}
