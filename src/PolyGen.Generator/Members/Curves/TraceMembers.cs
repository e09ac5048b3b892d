using PolyGen.Generator.Declarations;
using PolyGen.Generator.Diagnostics;
using PolyGen.Generator.FrontEnds;
using PolyGen.Generator.Models;
using PolyGen.Generator.Printing;
using PolyGen.Symbolic.Curves.Tracing;
using PolyGen.Symbolic.Numbers;

namespace PolyGen.Generator.Members.Curves;

/// <summary>The class of a <c>[Trace]</c>: a plane curve in a box, as paths of conic arcs.</summary>
internal static class TraceMembers
{
    public static Section Make(Companion companion, Variable name, ImplicitModel model)
    {
        var (text, tolerance) = (companion.Attribute.Required("box"), CompanionMembers.Tolerance(companion));
        var box = Box(text);
        if (tolerance < box.LeastTolerance)
        {
            throw new DeclarationException(
                Rules.InvalidArgument,
                companion.Attribute.Optional("Tolerance")?.Whole ?? companion.Place,
                FormattableString.Invariant($"The tolerance is below what doubles can hold in this box; set Tolerance to more than {box.LeastTolerance:G3}"));
        }

        var paths = CurveTracer.Trace(model.Equations[0].Numerator, box, tolerance);
        return new Section("Trace", new()
        {
            ["name"] = name.Public,
            ["box"] = CSharpText.Xml(text.Text),
            ["tolerance"] = CSharpText.Number(tolerance),
            ["arcs"] = paths.SelectMany(path => path).Select(arc => string.Join(", ", new[] { arc.Start.X, arc.Start.Y, arc.Control.X, arc.Control.Y, arc.End.X, arc.End.Y, arc.Weight }.Select(CSharpText.Number))).ToList(),
            ["path_count"] = CSharpText.Number(paths.Count),
            ["starts"] = CSharpText.Array(Enumerable.Range(0, paths.Count + 1).Select(count => paths.Take(count).Sum(path => path.Count))),
        });
    }

    // Unlike a domain's, these bounds stay exact: a singular point may lie on an edge.
    private static TraceBox Box(Argument text)
    {
        var ranges = new Fragment(text).Split(",").ConvertAll(range => range.Split(".."));
        Rational[] bounds = ranges is [[_, _], [_, _]] ? [.. ranges.SelectMany(range => range).Select(ArgumentParser.Number)] : [];
        return bounds is [var left, var right, var bottom, var top] && left < right && bottom < top
            ? new TraceBox(left, right, bottom, top)
            : throw new DeclarationException(Rules.InvalidArgument, text.Whole, "The box needs a range for each coordinate, the lower bound first; write \"-2..2, -1..1\"");
    }
}
