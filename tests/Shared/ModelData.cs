using System.Globalization;
using System.Text.Json;
using PolyGen.Samples;

namespace PolyGen.Testing;

/// <summary>Third-party models, which are not in the repository. They are read from POLYGEN_DATA, or from ../shared/data.</summary>
internal static class ModelData
{
    public static string Folder { get; } = Environment.GetEnvironmentVariable("POLYGEN_DATA") ?? Path.Combine(Repository.Root, "..", "shared", "data");

    /// <summary>Why tests of this data are skipped; null if they are not.</summary>
    public static string? Absence => Directory.Exists(Folder) ? null : "The model data is absent. Set POLYGEN_DATA to its folder.";

    public static List<ControlNet> Model(string name) => name == "vase" ? Vase.Patches() : BptFile.Read(Path.Combine(Folder, "teaset", name + ".bpt"));

    public static JsonElement Bezier(string name) => JsonDocument.Parse(File.ReadAllText(Path.Combine(Folder, "bezier", name + ".json"))).RootElement;

    /// <summary>The control points of each plane curve or triangle, by its id, as x and y of each.</summary>
    public static Dictionary<string, double[]> Nets(string name) => Bezier(name).EnumerateObject().ToDictionary(
        item => item.Name,
        item => item.Value.GetProperty("control_points") is var axes ? Numbers(axes[0]).Zip(Numbers(axes[1]), (x, y) => new[] { x, y }).SelectMany(point => point).ToArray() : []);

    /// <summary>Integers, fractions and hexadecimal floats.</summary>
    public static double[] Numbers(JsonElement list) => [.. list.EnumerateArray().Select(item => item.ToString().Split('/', 'p') switch
    {
        [var whole] => Parse(whole),
        [var digits, var exponent] when digits.Split('x', '.') is [var sign, var whole, var fraction] =>
            Math.ScaleB(Convert.ToInt64(whole + fraction, 16), (int)Parse(exponent) - (4 * fraction.Length)) * (sign[0] == '-' ? -1 : 1),
        var parts => Parse(parts[0]) / Parse(parts[1]),
    })];

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
