using PolyGen.Generator.Diagnostics;

namespace PolyGen.Generator.Declarations;

/// <summary>One value given to an attribute.</summary>
/// <param name="Id">Its position among the declaration's arguments, by which diagnostics refer to it.</param>
/// <param name="Name">The parameter or property. The items of an array share one.</param>
/// <param name="Text">A string's value; empty for null.</param>
/// <param name="Number">A number's or an enum's value.</param>
internal sealed record Argument(int Id, string Name, string Text, double Number)
{
    public Place Whole => new(Id, 0, -1);

    public Place At(int start, int length) => new(Id, start, length);
}

/// <summary>A shape as it was declared. It holds no symbol, syntax or position, so only a change of meaning makes it differ.</summary>
/// <param name="Kind">The attribute's name without its suffix.</param>
/// <param name="Type">The type that it stands on.</param>
/// <param name="Arguments">All that was passed to it.</param>
/// <param name="Problem">Why nothing can be generated for this type, whatever the arguments.</param>
internal sealed record Declaration(string Kind, TypeModel Type, EquatableList<Argument> Arguments, Report? Problem)
{
    public Argument? Optional(string name) => Arguments.FirstOrDefault(argument => argument.Name == name);

    public Argument Required(string name) => Arguments.First(argument => argument.Name == name);

    public List<Argument> All(string name) => [.. Arguments.Where(argument => argument.Name == name)];
}
