using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PolyGen.Generator.Diagnostics;

namespace PolyGen.Generator.Declarations;

/// <summary>Reads an attribute into a declaration, and apart from it the places in the source that diagnostics will need.</summary>
internal static class DeclarationReader
{
    /// <summary>Null where the compiler already reports the attribute, as for a wrong argument or a repeated one.</summary>
    public static DeclarationSite? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        var attribute = context.Attributes[0];
        if (context is not { TargetSymbol: INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type, TargetNode: TypeDeclarationSyntax node }
            || attribute.AttributeConstructor is null
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return null;
        }

        var earlier = type.GetAttributes().Where(DeclaresShape).TakeWhile(other => other.ApplicationSyntaxReference?.GetSyntax(cancellation) != syntax).ToList();
        var values = Values(attribute, syntax).Concat(earlier.Count > 0 ? [] : Companions(type, cancellation)).ToList();
        if (earlier.Exists(other => SymbolEqualityComparer.Default.Equals(other.AttributeClass, attribute.AttributeClass)) || values.Exists(value => value.Constant.Kind == TypedConstantKind.Error && !Companion.IsMarker(value.Name)))
        {
            return null;
        }

        var obstacle = TypeReader.FindObstacle(type, cancellation);
        var problem = earlier.Count > 0 ? new Report(Rules.UnsuitableType, Place.Attribute, $"'{type.Name}' already declares a shape; put this attribute on a type of its own")
            : node.SyntaxTree.Options is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp9 } ? new Report(Rules.LanguageVersion, Place.Attribute, "The generated code needs C# 9; set <LangVersion>9</LangVersion> or later in the project file")
            : obstacle?.Problem;
        var name = attribute.AttributeClass!.Name;
        var declaration = new Declaration(name.Substring(0, name.Length - nameof(Attribute).Length), TypeReader.Read(type, cancellation), new(values.Select(ToArgument)), problem);
        var places = values.Select(value => new ArgumentSite(value.Syntax ?? (SyntaxNode)syntax, StringPieces.Of(value.Syntax, context.SemanticModel, cancellation)));
        return new DeclarationSite(declaration, syntax.Name, obstacle?.Name ?? node.Identifier, [.. places]);
    }

    public static bool DeclaresShape(AttributeData attribute) => attribute.AttributeClass?.BaseType is { Name: "ShapeAttribute", ContainingNamespace.Name: "PolyGen" };

    /// <summary>The values of the attributes that add a class to a shape, each under its attribute's prefix, after a marker that tells whether the class's name is free.</summary>
    private static IEnumerable<(string Name, TypedConstant Constant, ExpressionSyntax? Syntax)> Companions(INamedTypeSymbol type, CancellationToken cancellation) => type.GetAttributes().SelectMany((attribute, index) =>
    {
        if (attribute is not { AttributeClass.ContainingNamespace.Name: "PolyGen", AttributeConstructor: not null }
            || Array.Find(Companion.Kinds, known => known.Kind + nameof(Attribute) == attribute.AttributeClass.Name) is not ({ } kind, var defaultName)
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return [];
        }

        var values = Values(attribute, syntax).ToList();
        var name = (values.Find(value => value.Name == "Name").Constant.Value as string ?? defaultName).Trim();
        var isTaken = name == type.Name || type.GetMembers(name).Length > 0 || type.TypeParameters.Any(parameter => parameter.Name == name);
        return values.Prepend((isTaken ? Companion.Taken : Companion.Free, default, syntax.Name)).Select(value => (Companion.Qualify(kind, index, value.Item1), value.Item2, value.Item3));
    });

    private static Argument ToArgument((string Name, TypedConstant Constant, ExpressionSyntax? Syntax) value, int id) =>
        new(id, value.Name, value.Constant.Value as string ?? "", value.Constant.Value is null or string ? 0 : Convert.ToDouble(value.Constant.Value, CultureInfo.InvariantCulture));

    private static IEnumerable<(string Name, TypedConstant Constant, ExpressionSyntax? Syntax)> Values(AttributeData attribute, AttributeSyntax syntax)
    {
        var written = syntax.ArgumentList?.Arguments.ToList() ?? [];
        var positional = written.FindAll(argument => argument.NameEquals is null);
        foreach (var (parameter, constant) in attribute.AttributeConstructor!.Parameters.Zip(attribute.ConstructorArguments, (parameter, constant) => (parameter, constant)))
        {
            var expressions = (positional.Find(argument => argument.NameColon?.Name.Identifier.ValueText == parameter.Name) is { } named ? [named] : positional.Skip(parameter.Ordinal))
                .SelectMany(argument => Items(argument.Expression))
                .ToList();
            var items = constant.Kind != TypedConstantKind.Array ? [constant] : constant.IsNull ? [] : constant.Values.ToArray();
            for (var i = 0; i < items.Length; i++)
            {
                yield return (parameter.Name, items[i], expressions.ElementAtOrDefault(i));
            }
        }

        foreach (var property in attribute.NamedArguments.Where(property => property.Value.Kind == TypedConstantKind.Error || !property.Value.IsNull))
        {
            yield return (property.Key, property.Value, written.Find(argument => argument.NameEquals?.Name.Identifier.ValueText == property.Key)?.Expression);
        }
    }

    // Collection expressions are newer than the compiler API that this is built against, so they are known by their bracket.
    private static IEnumerable<ExpressionSyntax> Items(ExpressionSyntax expression) =>
        expression.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault() is { } initializer ? initializer.Expressions
        : expression.GetFirstToken().IsKind(SyntaxKind.OpenBracketToken) ? expression.ChildNodes().SelectMany(element => element.ChildNodes()).OfType<ExpressionSyntax>()
        : [expression];
}
