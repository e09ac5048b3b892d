using System.Globalization;

namespace PolyGen.Benchmarks.Models;

/// <summary>Builds and runs open_cascade.cpp. Without g++ and OpenCASCADE, its figures are NaN.</summary>
internal static class OpenCascade
{
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "open_cascade");

    private static readonly Lazy<string?> Build = new(() => Peer.Run(
        "g++",
        $"-O2 -w -x c++ - -I/usr/include/opencascade -o \"{Program}\" -lTKShHealing -lTKGeomAlgo -lTKGeomBase -lTKG3d -lTKMath -lTKernel",
        File.ReadAllText(Path.Combine(Repository.Root, "tests", "PolyGen.Benchmarks", "Models", "open_cascade.cpp")),
        TimeSpan.FromMinutes(5)));

    /// <summary>The time of one query, and the share that succeeded. Each patch has the same number of queries.</summary>
    public static (double Nanoseconds, double Share) Time(string task, double[][] nets, double[][][] queries)
    {
        double[] numbers = [nets.Length, queries[0].Length, .. nets.Zip(queries).SelectMany(patch => patch.First.Concat(patch.Second.SelectMany(query => query)))];
        var output = Build.Value is null ? null : Peer.Run(Program, task, string.Join(' ', numbers.Select(x => x.ToString("R", CultureInfo.InvariantCulture))), TimeSpan.FromMinutes(5));
        return output?.Split(' ') is [var time, var share] ? (double.Parse(time, CultureInfo.InvariantCulture), double.Parse(share, CultureInfo.InvariantCulture)) : (double.NaN, double.NaN);
    }
}
