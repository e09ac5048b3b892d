using System.Globalization;

namespace PolyGen.Samples;

/// <summary>A Bézier patch of a model: x, y and z of each control point, with the v index running fastest.</summary>
internal sealed record ControlNet(int DegreeU, int DegreeV, double[] Points)
{
    /// <summary>The same patch with higher degrees.</summary>
    public ControlNet RaisedTo(int degreeU, int degreeV) =>
        DegreeU < degreeU ? new ControlNet(DegreeU + 1, DegreeV, Raise(DegreeU, 3 * (DegreeV + 1))).RaisedTo(degreeU, degreeV)
        : DegreeV < degreeV ? new ControlNet(DegreeU, DegreeV + 1, Raise(DegreeV, 3)).RaisedTo(degreeU, degreeV)
        : this;

    private double[] Raise(int degree, int stride) => [.. Points.Chunk((degree + 1) * stride).SelectMany(row => Enumerable.Range(0, row.Length + stride).Select(i =>
        i < stride ? row[i] : i >= row.Length ? row[i - stride] : double.Lerp(row[i], row[i - stride], i / stride / (degree + 1.0))))];
}

/// <summary>Reads a .bpt file: the number of patches, and then for each a line with its two degrees and a line for each control point.</summary>
internal static class BptFile
{
    public const int MaxDegree = 9;

    /// <exception cref="InvalidDataException">The file is damaged. The message names the line.</exception>
    public static List<ControlNet> Read(string path)
    {
        using var lines = File.ReadLines(path).Select((text, i) => (Number: i + 1, Words: text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)))
            .Where(line => line.Words.Length > 0).GetEnumerator();
        var (patches, lineNumber) = (new List<ControlNet>(), 0);
        var count = Integers(1, int.MaxValue, "the number of patches")[0];
        while (patches.Count < count)
        {
            var degrees = Integers(2, MaxDegree, $"the two degrees of patch {patches.Count + 1}, each from 1 to {MaxDegree}");
            var points = Enumerable.Range(1, (degrees[0] + 1) * (degrees[1] + 1)).SelectMany(point => Numbers(3, $"x, y and z of point {point} of patch {patches.Count + 1}", double.IsFinite));
            patches.Add(new ControlNet(degrees[0], degrees[1], [.. points]));
        }

        return lines.MoveNext() ? throw new InvalidDataException($"{path}, line {lines.Current.Number}: there is more after the {count} patches that the file announces.") : patches;

        int[] Integers(int length, int most, string what) => Array.ConvertAll(Numbers(length, what, value => value >= 1 && value <= most && double.IsInteger(value)), value => (int)value);

        double[] Numbers(int length, string what, Predicate<double> isValid)
        {
            if (!lines.MoveNext())
            {
                throw new InvalidDataException($"{path}, line {lineNumber + 1}: expected {what}, but the file ends.");
            }

            (lineNumber, var words) = lines.Current;
            var values = Array.ConvertAll(words, word => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN);
            var shown = string.Concat(string.Join(' ', words).Take(60).Select(letter => char.IsControl(letter) ? '?' : letter));
            return values.Length == length && Array.TrueForAll(values, isValid) ? values : throw new InvalidDataException($"{path}, line {lineNumber}: expected {what}, but found '{shown}'.");
        }
    }
}
