namespace PolyGen;

/// <summary>Declares a shape on a partial type. The generator adds the shape's members to that type.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public abstract class ShapeAttribute : Attribute
{
    private protected ShapeAttribute()
    {
    }

    /// <summary>Narrows what is generated, to save build time and code.</summary>
    public ShapeMembers Members { get; set; }
}
