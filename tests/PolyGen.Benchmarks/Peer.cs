using System.Diagnostics;
using System.Globalization;

namespace PolyGen.Benchmarks;

/// <summary>Runs another program on a script that prints its own time, so that start-up is not counted.</summary>
internal static class Peer
{
    /// <summary>The milliseconds on the script's last line; infinite if it ran past the limit, and NaN if the program is not installed.</summary>
    public static double Time(string program, string arguments, string script, TimeSpan limit) => Run(program, arguments, script, limit) switch
    {
        null => double.NaN,
        "" => double.PositiveInfinity,
        var output => double.Parse(output.Split('\n')[^1], CultureInfo.InvariantCulture),
    };

    /// <summary>What the program printed; nothing if it ran past the limit, and null if it is not installed.</summary>
    public static string? Run(string program, string arguments, string input, TimeSpan limit)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
            var output = process.StandardOutput.ReadToEndAsync();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            if (!process.WaitForExit(limit))
            {
                process.Kill(entireProcessTree: true);
                return "";
            }

            return output.Result.Trim();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return null;
        }
    }

    /// <summary>The median of some runs of an action, in milliseconds, after one that warms it up.</summary>
    public static double TimeOwn(Action action, int runs = 5)
    {
        action();
        return Enumerable.Range(0, runs).Select(_ =>
        {
            var start = Stopwatch.GetTimestamp();
            action();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }).Order().ElementAt(runs / 2);
    }
}
