using System.Text.Json;

namespace PolyGen.Testing;

/// <summary>The cases in tests/Reference, whose answers come from Singular, Macaulay2, PARI and SymPy.</summary>
internal static class Reference
{
    private static readonly JsonSerializerOptions Options = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    public static ParametricCase[] Parametric => field ??= Load<ParametricCase>("parametric");

    public static ParametricCase[] HeavyParametric => field ??= Load<ParametricCase>("heavy-parametric");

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
