using System.Globalization;
using System.Text;
using PolyGen;

namespace CurveGallery;

/// <summary>Panels of an SVG picture, each with a curve's paths in colours of their own and a dot where two arcs join.</summary>
internal sealed class Gallery
{
    public const string Box = "-2..2, -2..2";
    public const double Tolerance = 1e-4;

    private const int Columns = 4;
    private const int Panel = 300;
    private const int StepsPerArc = 12;

    private static readonly string[] Colours = ["#1f66b4", "#d1495b", "#2a9d55", "#e08e0b"];

    private readonly StringBuilder body = new();
    private int count;

    public delegate ReadOnlySpan<ConicArc> PathOf(int index);

    public void Add(string caption, int pathCount, PathOf pathOf)
    {
        var arcCount = 0;
        Write($"<g transform='translate({count % Columns * Panel} {count / Columns * (Panel + 20)})'><rect x='10' y='10' width='280' height='280' fill='none' stroke='#ccc'/>");
        for (var index = 0; index < pathCount; index++)
        {
            var (arcs, colour) = (pathOf(index).ToArray(), Colours[index % Colours.Length]);
            var points = arcs.SelectMany(arc => Enumerable.Range(0, StepsPerArc + 1).Select(step => Place(arc.Evaluate((double)step / StepsPerArc))));
            Write($"<polyline points='{string.Join(" ", points.Select(point => FormattableString.Invariant($"{point.X:F2},{point.Y:F2}")))}' fill='none' stroke='{colour}' stroke-width='1.5'/>");
            foreach (var arc in arcs)
            {
                Write($"<circle cx='{Place(arc.Start).X:F2}' cy='{Place(arc.Start).Y:F2}' r='{(arc.Start == arc.End ? 4 : 1.6)}' fill='{colour}'/>");
            }

            arcCount += arcs.Length;
        }

        Write($"<text x='150' y='308' text-anchor='middle' font-family='sans-serif' font-size='13'>{caption}, {arcCount} arcs</text></g>");
        count++;
    }

    public void Save(string path) => File.WriteAllText(
        path,
        $"<svg xmlns='http://www.w3.org/2000/svg' width='{Columns * Panel}' height='{(count + Columns - 1) / Columns * (Panel + 20)}'><rect width='100%' height='100%' fill='white'/>\n{body}</svg>\n");

    private static (double X, double Y) Place((double X, double Y) point) => (150 + (70 * point.X), 150 - (70 * point.Y));

    private void Write(FormattableString element) => body.AppendLine(element.ToString(CultureInfo.InvariantCulture));
}
