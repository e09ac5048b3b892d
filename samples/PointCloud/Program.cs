using System.Diagnostics;
using PointCloud;

const int Count = 10_000;

if (args is [_, _, ..] or [['-', ..]])
{
    Console.Error.WriteLine("Usage: PointCloud [model.bpt]\nInverts random points on each patch of a model, or of a built-in vase.");
    return 2;
}

List<IPatch> patches;
try
{
    patches = (args is [var path] ? BptFile.Read(path) : Vase.Patches()).ConvertAll(IPatch.From);
}
catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

var random = new Random(1);
var (misses, worst, time) = (0, 0.0, TimeSpan.Zero);
double[] x = new double[Count], y = new double[Count], z = new double[Count], backX = new double[Count], backY = new double[Count], backZ = new double[Count];
foreach (var patch in patches.Prepend(patches[0]).Index())
{
    double[] u = Parameters(), v = Parameters();
    patch.Item.Evaluate(u, v, x, y, z);
    var start = Stopwatch.GetTimestamp();
    misses += Count - patch.Item.Invert(x, y, z, u, v);

    // The first pass pays for compilation.
    time += patch.Index == 0 ? TimeSpan.Zero : Stopwatch.GetElapsedTime(start);
    patch.Item.Evaluate(u, v, backX, backY, backZ);
    worst = Enumerable.Range(0, Count).Select(i => double.Hypot(double.Hypot(backX[i] - x[i], backY[i] - y[i]), backZ[i] - z[i])).Aggregate(worst, double.MaxNumber);
}

Console.WriteLine($"{patches.Count} patches, {Count:N0} points on each: {misses} missed, worst error {worst:0.0e0}, {patches.Count * (Count / time.TotalSeconds) / 1e6:F1} million points a second");
return misses == 0 ? 0 : 1;

double[] Parameters() => [.. Enumerable.Range(0, Count).Select(_ => random.NextDouble())];
