using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PolyGen.Generator.Declarations;

/// <summary>Finds users' members that clash with generated ones. Only members with these names enter a model, so other edits leave it unchanged.</summary>
internal static class GeneratedNames
{
    private const string Constructor = ".ctor";

    private static readonly HashSet<string> Names =
    [
        Constructor, "_PolyGen", "_shape",
        "Evaluate", "TryInvert", "Invert", "InvertAll", "FillMatrix", "MatrixRows", "MatrixColumns", "Monomials",
        "Implicit", "Gradient", "ImplicitEquation", "MapDegree", "GeometricDegree",
        "Jacobian", "Project", "Unproject", "ProjectedImplicit", "ProjectedEquation", "Kind", "Formula", "TryFindRoot",
        "SpanCount", "Domain", "DomainU", "DomainV", "IntersectRay", "TryIntersectRay", "Intersect", "Curve", "Closest", "Tessellate",
        "Derivative", "Derivatives", "SecondDerivative", "SecondDerivatives", "Tangent", "Tangents", "Normal", "Curvature", "Torsion",
        "GaussianCurvature", "MeanCurvatureVector", "PrincipalCurvatures", "PrincipalDirections", "Contains", "TryGetBezier", "RationalWeights",
        "Genus", "SingularPoint", "SingularPointCount", "SquareRoot", "SchlafliFamily", "RealLine", "RealLineCount", "ComplexLineCount", "BasePoint", "BasePointCount", "RealBasePointCount",
    ];

    public static bool Contains(string name) => Names.Contains(name);

    public static string Signature(string name, IEnumerable<(bool IsByReference, string Type)> parameters) =>
        $"{name}({string.Join(", ", parameters.Select(parameter => (parameter.IsByReference ? "ref " : "") + parameter.Type))})";

    /// <summary>The name of a member of the user's that the generated source declares too. An overload is no clash.</summary>
    public static string? FindClash(TypeModel type, string source)
    {
        if (type.Members.Count == 0)
        {
            return null;
        }

        var root = CSharpSyntaxTree.ParseText(source).GetRoot();
        var generated = root.DescendantNodes(node => node is not BaseMethodDeclarationSyntax).OfType<TypeDeclarationSyntax>().ElementAt(type.Declarations.Count - 1).Members.Select(SignatureOf).ToList();
        var clash = type.Members.FirstOrDefault(own => generated.Exists(made => made == own || made.Split('(')[0] == own || made == own.Split('(')[0]))?.Split('(')[0];
        return clash == Constructor ? type.Name : clash;
    }

    private static string SignatureOf(MemberDeclarationSyntax member) => member switch
    {
        BaseMethodDeclarationSyntax method => Signature(
            method is MethodDeclarationSyntax named ? named.Identifier.ValueText : Constructor,
            method.ParameterList.Parameters.Select(parameter => (parameter.Modifiers.Count > 0, parameter.Type!.ToString()))),
        FieldDeclarationSyntax field => field.Declaration.Variables[0].Identifier.ValueText,
        PropertyDeclarationSyntax property => property.Identifier.ValueText,
        _ => ((BaseTypeDeclarationSyntax)member).Identifier.ValueText,
    };
}
