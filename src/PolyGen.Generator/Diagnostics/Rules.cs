using Microsoft.CodeAnalysis;

namespace PolyGen.Generator.Diagnostics;

/// <summary>The numbered diagnostics. An id keeps its meaning for good; each message is written where its cause is known.</summary>
internal static class Rules
{
    private const string Category = "PolyGen";
    private const string Help = "docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor Syntax = new("PG0001", "Syntax error in an expression", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0001");

    public static readonly DiagnosticDescriptor UndeclaredName = new("PG0002", "Undeclared name", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0002");

    public static readonly DiagnosticDescriptor DivisionByZero = new("PG0003", "Division by zero", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0003");

    public static readonly DiagnosticDescriptor Ambiguous = new("PG0004", "Ambiguous expression", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0004");

    public static readonly DiagnosticDescriptor NotRational = new("PG0005", "Expression is not rational", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0005");

    public static readonly DiagnosticDescriptor TooLarge = new("PG0006", "Past a size limit", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0006");

    public static readonly DiagnosticDescriptor InvalidName = new("PG0007", "Missing, malformed or repeated name", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0007");

    public static readonly DiagnosticDescriptor NotPartial = new("PG0008", "Type is not partial", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0008");

    public static readonly DiagnosticDescriptor UnsuitableType = new("PG0009", "Type cannot hold this shape", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0009");

    public static readonly DiagnosticDescriptor InvalidArgument = new("PG0010", "Invalid attribute argument", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0010");

    public static readonly DiagnosticDescriptor LowDimension = new("PG0011", "Image has too low a dimension", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0011");

    public static readonly DiagnosticDescriptor Improper = new("PG0012", "Map is many-to-one", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "pg0012");

    public static readonly DiagnosticDescriptor MemberUnavailable = new("PG0013", "Requested member cannot be made", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0013");

    public static readonly DiagnosticDescriptor MemberOmitted = new("PG0014", "Member left out", "{0}", Category, DiagnosticSeverity.Info, true, helpLinkUri: Help + "pg0014");

    public static readonly DiagnosticDescriptor OverBudget = new("PG0015", "Work budget exceeded", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0015");

    public static readonly DiagnosticDescriptor MemberClash = new("PG0016", "Member clashes with a generated one", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0016");

    public static readonly DiagnosticDescriptor LanguageVersion = new("PG0017", "Language version is too low", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0017");

    public static readonly DiagnosticDescriptor InvalidBudget = new("PG0018", "Invalid work budget", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "pg0018");

    public static readonly DiagnosticDescriptor InternalError = new("PG0019", "Internal error", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0019");

    public static readonly DiagnosticDescriptor Inconsistent = new("PG0020", "Equations have no common solution", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "pg0020");

    public static readonly DiagnosticDescriptor Dependent = new("PG0021", "Equations are dependent", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "pg0021");

    public static readonly DiagnosticDescriptor NotReduced = new("PG0022", "Equation has a repeated factor", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "pg0022");

    public static readonly DiagnosticDescriptor Tangent = new("PG0023", "Surfaces are tangent along their intersection", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "pg0023");

    public static readonly DiagnosticDescriptor InvalidForms = new("PG0024", "Forms do not define a resultant", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "pg0024");
}
