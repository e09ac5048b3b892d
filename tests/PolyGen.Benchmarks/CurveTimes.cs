using PolyGen.Symbolic.Curves;
using PolyGen.Symbolic.Parsing;

namespace PolyGen.Benchmarks;

/// <summary>Times the rational reference curves from equation to checked parameterization, beside Singular. Neither side counts its start-up.</summary>
internal static class CurveTimes
{
    public static void Run()
    {
        var cases = Array.FindAll(Reference.PlaneCurves, item => item is { Genus: 0, HasRealBranch: true });
        Array.ForEach(cases, item => Peer.TimeOwn(() => Parameterize(item)));
        var rows = Array.ConvertAll(cases, item => (item.Name, Own: Peer.TimeOwn(() => Parameterize(item)), Other: Singular(item)));
        Console.WriteLine("| Curve | PolyGen, ms | Singular paraPlaneCurve, ms |\n| --- | ---: | ---: |");
        foreach (var (name, own, other) in rows.Append(("total", rows.Sum(row => row.Own), rows.Sum(row => row.Other))))
        {
            Console.WriteLine($"| {name} | {own:F1} | {other:F0} |");
        }
    }

    private static void Parameterize(PlaneCurveCase item) => CurveParameterization.Of(new PlaneCurve(ExpressionParser.Parse(item.Equation, ["x", "y"]).Numerator));

    private static double Singular(PlaneCurveCase item) => Peer.Time(
        "Singular",
        "-q --no-tty --no-warn --ticks-per-sec=1000 --cpus=1",
        $"LIB \"paraplanecurves.lib\"; ring r = 0, (x, y, z), dp; poly f = homog({item.Equation}, z);\nint start = rtimer; def result = paraPlaneCurve(f); rtimer - start; quit;\n",
        TimeSpan.FromSeconds(30));
}
