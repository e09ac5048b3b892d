using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PolyGen.Tool.Sources;

/// <summary>The source that one declaration generated.</summary>
internal sealed record GeneratedShape(string FileName, SyntaxTree Tree)
{
    /// <summary>The user's type, which holds the generated class of kernels.</summary>
    public TypeDeclarationSyntax Type { get; } = (TypeDeclarationSyntax)Tree.GetRoot().DescendantNodes().OfType<ClassDeclarationSyntax>().First(type => type.Identifier.ValueText == "_PolyGen").Parent!;

    /// <summary>With its namespace and containers.</summary>
    public string Name => string.Join('.', Type.AncestorsAndSelf().Reverse()
        .Select(node => (node as TypeDeclarationSyntax)?.Identifier.ValueText ?? (node as BaseNamespaceDeclarationSyntax)?.Name.ToString()).OfType<string>());

    public bool IsNamed(string name) => ("." + Name).EndsWith("." + name, StringComparison.Ordinal);
}
