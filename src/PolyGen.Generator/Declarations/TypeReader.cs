using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PolyGen.Generator.Diagnostics;

namespace PolyGen.Generator.Declarations;

/// <summary>Turns the symbol of a user's type into its model.</summary>
internal static class TypeReader
{
    private static readonly SymbolDisplayFormat NameFormat = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeVariance,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    public static TypeModel Read(INamedTypeSymbol type, CancellationToken cancellation)
    {
        var chain = Chain(type);
        var space = type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString();
        var members = type.GetMembers().Where(member => !member.IsImplicitlyDeclared).Select(Signature)
            .Concat(type.TypeParameters.Select(parameter => parameter.Name))
            .Append(type.Name)
            .Where(signature => GeneratedNames.Contains(signature.Split('(')[0]));
        return new TypeModel(
            type.Name,
            (space + "." + string.Join("+", chain.Select(link => link.MetadataName))).TrimStart('.'),
            type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            space,
            new(chain.Select(link => $"partial {Keyword(link)} {link.ToDisplayString(NameFormat)}")),
            type.IsValueType,
            type.IsRefLikeType,
            ConstructorObstacle(type, cancellation),
            new(members));
    }

    /// <summary>The type or container that cannot take generated members, with the reason.</summary>
    public static (SyntaxToken Name, Report Problem)? FindObstacle(INamedTypeSymbol type, CancellationToken cancellation)
    {
        foreach (var part in Chain(type).SelectMany(link => link.DeclaringSyntaxReferences).Select(reference => reference.GetSyntax(cancellation)).OfType<TypeDeclarationSyntax>())
        {
            if (!part.Modifiers.Any(SyntaxKind.PartialKeyword))
            {
                return (part.Identifier, new Report(Rules.NotPartial, Place.TypeName, $"'{part.Identifier.ValueText}' must be partial to hold the generated members; add 'partial' before '{part.Keyword.Text}'"));
            }

            if (part.Modifiers.Any(modifier => modifier.Text == "file"))
            {
                return (part.Identifier, new Report(Rules.UnsuitableType, Place.TypeName, $"'{part.Identifier.ValueText}' is local to its file, so generated code cannot extend it; replace 'file' by 'internal'"));
            }
        }

        return null;
    }

    private static string? ConstructorObstacle(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.IsStatic ? "remove 'static'"
        : type.DeclaringSyntaxReferences.Any(part => part.GetSyntax(cancellation).ChildNodes().OfType<ParameterListSyntax>().Any()) ? "remove the parameter list after its name"
        : type is { IsValueType: false, BaseType: { TypeKind: TypeKind.Class } parent } && !HasDefaultConstructor(parent) ? $"give '{parent.Name}' a constructor with no parameters"
        : null;

    // A base that is itself a family loses its implicit constructor to the generated one.
    private static bool HasDefaultConstructor(INamedTypeSymbol type) => type.InstanceConstructors.Any(constructor =>
        constructor.DeclaredAccessibility != Accessibility.Private
        && constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams)
        && !(constructor.IsImplicitlyDeclared && type.GetAttributes().Any(DeclarationReader.DeclaresShape)));

    private static List<INamedTypeSymbol> Chain(INamedTypeSymbol type) => [.. type.ContainingType is null ? [] : Chain(type.ContainingType), type];

    private static string Keyword(INamedTypeSymbol type) =>
        type.TypeKind == TypeKind.Interface ? "interface" : (type.IsRecord ? "record" : "") + (type.IsValueType ? (type.IsRecord ? " struct" : "struct") : type.IsRecord ? "" : "class");

    private static string Signature(ISymbol member) => member is IMethodSymbol method
        ? GeneratedNames.Signature(
            method.IsGenericMethod || method.MethodKind == MethodKind.StaticConstructor ? "" : method.Name,
            method.Parameters.Select(parameter => (parameter.RefKind != RefKind.None, parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat))))
        : member.Name;
}
