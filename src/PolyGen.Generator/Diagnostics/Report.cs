using Microsoft.CodeAnalysis;

namespace PolyGen.Generator.Diagnostics;

/// <summary>Characters of a declaration's argument; all of it if the length is negative.</summary>
internal readonly record struct Place(int Argument, int Start, int Length)
{
    public static Place Attribute => new(-1, 0, -1);

    public static Place TypeName => new(-2, 0, -1);
}

/// <summary>A diagnostic that is not yet tied to a position in a file, so that it can be cached.</summary>
internal sealed record Report(DiagnosticDescriptor Rule, Place Place, string Message);

/// <summary>Ends the work on one declaration with an error.</summary>
internal sealed class DeclarationException(DiagnosticDescriptor rule, Place place, string message) : Exception(message)
{
    public Report Report { get; } = new(rule, place, message);
}
