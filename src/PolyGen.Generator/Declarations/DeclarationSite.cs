using Microsoft.CodeAnalysis;
using PolyGen.Generator.Diagnostics;

namespace PolyGen.Generator.Declarations;

internal sealed record ArgumentSite(SyntaxNode Syntax, SyntaxToken[] Pieces);

/// <summary>A declaration with its syntax. This changes at every edit, so nothing but the reporting of diagnostics depends on it.</summary>
internal sealed record DeclarationSite(Declaration Declaration, SyntaxNode AttributeName, SyntaxToken TypeName, ArgumentSite[] Arguments)
{
    public Diagnostic ToDiagnostic(Report report) => Diagnostic.Create(report.Rule, Locate(report.Place), report.Message);

    private Location Locate(Place place)
    {
        if (place.Argument < 0)
        {
            return place == Place.TypeName ? TypeName.GetLocation() : AttributeName.GetLocation();
        }

        var argument = Arguments[place.Argument];
        return (place.Length < 0 ? null : StringPieces.Locate(argument.Pieces, place.Start, place.Length)) ?? argument.Syntax.GetLocation();
    }
}
