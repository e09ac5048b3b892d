namespace PolyGen.Runtime.Tests.ControlNets;

public class ModelInversionTests
{
    private delegate void Evaluator(ReadOnlySpan<double> u, ReadOnlySpan<double> v, Span<double> x, Span<double> y, Span<double> z);

    private delegate int SpanInverter(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, Span<double> u, Span<double> v, double tolerance);

    private delegate bool Inverter(double x, double y, double z, out double u, out double v, double tolerance);

    public static TheoryData<string> Placements => [.. Placement.Names];

    [ModelTheory]
    [MemberData(nameof(Placements))]
    public void The_teaset_has_no_miss_and_no_wrong_answer(string placement) => InvertPatches(placement, 10_000, "teapot", "teacup", "teaspoon");

    [Theory]
    [MemberData(nameof(Placements))]
    public void A_vase_has_no_miss_and_no_wrong_answer(string placement) => InvertPatches(placement, 1000, "vase");

    [Theory]
    [MemberData(nameof(Placements))]
    public void A_tight_ribbon_and_a_closed_tube_have_no_miss_and_no_wrong_answer(string placement)
    {
        foreach (var surface in new[] { Nurbs.Ribbon(Move), Nurbs.Tube(Move) })
        {
            RoundTrip("spline", placement, 10_000, surface.Evaluate, surface.Invert, surface.TryInvert, surface.DomainU, surface.DomainV);
        }

        double[] Move(double[] points) => Placement.Apply(placement, points, 3);
    }

    private static void InvertPatches(string placement, int count, params string[] models)
    {
        foreach (var (name, net) in models.SelectMany(model => ModelData.Model(model).Select((net, i) => ($"{model} {i}", net))))
        {
            var patch = new Bicubic(Placement.Apply(placement, net.Points, 3));
            RoundTrip(name, placement, count, patch.Evaluate, patch.Invert, patch.TryInvert, (0, 1), (0, 1));
        }
    }

    private static void RoundTrip(string name, string placement, int count, Evaluator evaluate, SpanInverter invert, Inverter tryInvert, (double Start, double End) rangeU, (double Start, double End) rangeV)
    {
        var (u, v) = Placement.Square(count, name.Sum(letter => letter));
        (u, v) = (Array.ConvertAll(u, t => double.Lerp(rangeU.Start, rangeU.End, t)), Array.ConvertAll(v, t => double.Lerp(rangeV.Start, rangeV.End, t)));
        double[] x = new double[count], y = new double[count], z = new double[count], backX = new double[count], backY = new double[count], backZ = new double[count];
        evaluate(u, v, x, y, z);
        var (random, tolerance) = (new Random(3), placement == "noisy" ? 1e-6 : double.NaN);
        for (var i = 0; i < count && placement == "noisy"; i++)
        {
            var noise = random.Vector(3);
            var factor = 0.4 * tolerance / Sampling.Length(noise);
            (x[i], y[i], z[i]) = (x[i] + (factor * noise[0]), y[i] + (factor * noise[1]), z[i] + (factor * noise[2]));
        }

        invert(x, y, z, u, v, tolerance);
        Check();
        for (var i = 0; i < count; i++)
        {
            tryInvert(x[i], y[i], z[i], out u[i], out v[i], tolerance);
        }

        Check();

        void Check()
        {
            evaluate(u, v, backX, backY, backZ);
            var allowed = placement == "noisy" ? tolerance : (placement == "far" ? 2e-8 : 1.3e-8) * Placement.Scale(placement);
            for (var i = 0; i < count; i++)
            {
                if (!(double.Hypot(double.Hypot(backX[i] - x[i], backY[i] - y[i]), backZ[i] - z[i]) <= allowed && u[i] >= rangeU.Start && u[i] <= rangeU.End && v[i] >= rangeV.Start && v[i] <= rangeV.End))
                {
                    Assert.Fail($"{name}: point {i}, ({x[i]}, {y[i]}, {z[i]}), gave ({u[i]}, {v[i]}).");
                }
            }
        }
    }
}
