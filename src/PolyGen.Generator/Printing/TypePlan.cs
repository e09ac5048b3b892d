using PolyGen.Generator.Ir;

namespace PolyGen.Generator.Printing;

/// <summary>A template with its data, and the kernels that it calls or places.</summary>
internal sealed record Section(string Template, Dictionary<string, object?> Data, params Kernel[] Kernels);

/// <summary>A public constant. The summary is XML.</summary>
internal sealed record Constant(string Name, string Summary, string Type, string Literal)
{
    public static Constant Of(string name, string summary, int value) => new(name, summary, "int", CSharpText.Number(value));

    public static Constant Of(string name, string summary, string value) => new(name, summary, "string", CSharpText.String(value));
}

/// <summary>All that one generated type will hold.</summary>
internal sealed class TypePlan
{
    /// <summary>Whether members belong to instances rather than to the type.</summary>
    public bool IsFamily { get; set; }

    /// <summary>The class that the nested kernel class derives from.</summary>
    public string? BaseClass { get; set; }

    /// <summary>Whether the kernel class is one span, and members belong to a spline of them.</summary>
    public bool IsSpline { get; set; }

    /// <summary>How many parameters the kernel class's <c>TryInvert</c> gives; 0 if it has none.</summary>
    public int InverseCount { get; set; }

    /// <summary>An interface that the type implements.</summary>
    public string? Interface { get; set; }

    /// <summary>Statements that end the kernel class's constructor.</summary>
    public List<string> Initializers { get; } = [];

    /// <summary>Paragraphs of the type's documentation, as XML.</summary>
    public List<string> Remarks { get; } = [];

    public List<Constant> Constants { get; } = [];

    public List<Section> Sections { get; } = [];

    /// <summary>Readable names for the fields that hold given values.</summary>
    public Dictionary<string, string> FieldNames { get; } = [];
}
