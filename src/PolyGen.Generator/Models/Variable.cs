using PolyGen.Generator.Printing;

namespace PolyGen.Generator.Models;

/// <summary>A name of the user's, and how generated code spells it.</summary>
internal sealed record Variable(string Name)
{
    /// <summary>In public signatures, where it is the user's name exactly.</summary>
    public string Public => CSharpText.Identifier(Name);

    /// <summary>
    /// Inside the kernel class. The templates' own names are words of three or more letters or begin with an underscore,
    /// so a name that could be one of them, or a keyword, gets an underscore at its end.
    /// </summary>
    public string Local => Name.Skip(2).All(c => c is >= '0' and <= '9') && Public == Name && !Name.EndsWith("_", StringComparison.Ordinal) ? Name : Name + "_";

    /// <summary>A name for a generated argument that none of the user's names has.</summary>
    public static Variable Fresh(string name, IEnumerable<Variable> taken) => taken.Any(variable => variable.Name == name) ? Fresh(name + "_", taken) : new Variable(name);
}

internal static class Variables
{
    public static string[] Names(this IEnumerable<Variable> variables) => [.. variables.Select(variable => variable.Name)];

    public static string[] Publics(this IEnumerable<Variable> variables) => [.. variables.Select(variable => variable.Public)];

    public static string[] Locals(this IEnumerable<Variable> variables) => [.. variables.Select(variable => variable.Local)];
}
