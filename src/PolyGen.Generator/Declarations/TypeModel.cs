using System.Globalization;

namespace PolyGen.Generator.Declarations;

/// <summary>The user's type, as far as generated code depends on it.</summary>
/// <param name="Name">Its simple name.</param>
/// <param name="FullName">Its metadata name, with its namespace and containers.</param>
/// <param name="Reference">How C# refers to it from anywhere.</param>
/// <param name="Namespace">Its namespace as C#, or empty.</param>
/// <param name="Declarations">The head of a partial declaration for each container, outermost first, and last for the type.</param>
/// <param name="IsStruct">Whether it is a value type.</param>
/// <param name="IsRefStruct">Whether it lives on the stack alone, and so has no interfaces.</param>
/// <param name="ConstructorObstacle">What must change before it can have a generated constructor, if anything.</param>
/// <param name="Members">Its members that have the name of a generated one: the name, and for a method its parameter types in brackets.</param>
internal sealed record TypeModel(
    string Name,
    string FullName,
    string Reference,
    string Namespace,
    EquatableList<string> Declarations,
    bool IsStruct,
    bool IsRefStruct,
    string? ConstructorObstacle,
    EquatableList<string> Members)
{
    /// <summary>A file name that no other type has. The compiler ignores case in these, so a hash tells such names apart.</summary>
    public string HintName
    {
        get
        {
            var hash = FullName.Aggregate(2166136261u, (sum, c) => unchecked((sum ^ c) * 16777619));
            var readable = new string([.. FullName.Select(c => c < 128 && char.IsLetterOrDigit(c) ? c : '.').Skip(FullName.Length - 100)]);
            return $"{readable.Trim('.')}.{hash.ToString("x8", CultureInfo.InvariantCulture)}.g.cs".TrimStart('.');
        }
    }
}
