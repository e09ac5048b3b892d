using PolyGen.Generator.Diagnostics;

namespace PolyGen.Generator.Declarations;

/// <summary>An attribute beside a shape's own, which adds a nested class. Its arguments travel among the declaration's, under a prefix.</summary>
/// <param name="Attribute">The attribute as a declaration of its own. Its first argument is a marker, which stands for the attribute's name.</param>
internal sealed record Companion(Declaration Attribute)
{
    /// <summary>The marker's name if the type has no member that is named like the class.</summary>
    public const string Free = "free";

    public const string Taken = "taken";

    private const char Separator = ' ';

    public static (string Kind, string DefaultName)[] Kinds { get; } = [("LocalForm", "Local"), ("Trace", "Trace")];

    public Place Place => Attribute.Arguments[0].Whole;

    public bool IsNameTaken => Attribute.Optional(Taken) is not null;

    public string DefaultName => Array.Find(Kinds, known => known.Kind == Attribute.Kind).DefaultName;

    public static string Qualify(string kind, int index, string name) => FormattableString.Invariant($"{kind}{Separator}{index}{Separator}{name}");

    public static bool IsMarker(string qualified) => qualified.Split(Separator) is [_, _, Free or Taken];

    public static List<Companion> All(Declaration declaration) => [.. declaration.Arguments
        .Select(argument => (Argument: argument, Parts: argument.Name.Split(Separator)))
        .Where(item => item.Parts.Length == 3)
        .GroupBy(item => (Kind: item.Parts[0], Index: item.Parts[1]), item => item.Argument with { Name = item.Parts[2] })
        .Select(group => new Companion(declaration with { Kind = group.Key.Kind, Arguments = new(group) }))];
}
