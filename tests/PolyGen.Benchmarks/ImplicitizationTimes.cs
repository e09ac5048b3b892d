using System.Diagnostics;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Work;

namespace PolyGen.Benchmarks;

/// <summary>Times the implicit equations of the heavy reference shapes beside Singular, on one core.</summary>
internal static class ImplicitizationTimes
{
    public static void Run(TimeSpan limit)
    {
        Console.WriteLine("| Shape | PolyGen, ms | Operations | Peak MB | Singular eliminate, ms | Singular modStd, ms |\n| --- | ---: | ---: | ---: | ---: | ---: |");
        foreach (var item in Reference.HeavyParametric)
        {
            var operations = 0L;
            var own = Peer.TimeOwn(() =>
            {
                using var budget = WorkBudget.Begin(long.MaxValue);
                ImplicitEquation.Of(ParametricMap.Parse(item.Parameters, item.Coordinates.Values));
                operations = budget.Spent;
            });
            var peak = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
            Console.WriteLine($"| {item.Name} | {own:F0} | {operations:0.0e0} | {peak} | {Singular(item, "dp", "eliminate(I, u*v)"):F0} | {Singular(item, "(dp(2), dp(3))", "modStd(I, 0)"):F0} |");
        }

        double Singular(ParametricCase item, string order, string call) => Peer.Time(
            "Singular",
            "-q --no-tty --ticks-per-sec=1000 --cpus=1",
            $"LIB \"modstd.lib\"; setcores(1); ring r = 0, (u, v, x, y, z), {order}; ideal I = {string.Join(", ", item.Coordinates.Select(pair => $"{pair.Key} - ({pair.Value})"))};\n"
                + $"int start = rtimer; ideal J = {call}; rtimer - start; quit;\n",
            limit);
    }
}
