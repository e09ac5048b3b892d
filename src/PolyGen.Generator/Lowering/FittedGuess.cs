using PolyGen.Generator.Ir;
using PolyGen.Symbolic.Polynomials;
using static PolyGen.Generator.Ir.Formula;

namespace PolyGen.Generator.Lowering;

/// <summary>
/// Stands in for the closed form on a shape with a domain, where that is dear or does not exist: the approximate inverse that
/// the constructor fits, and then Gauss-Newton steps on p - X q, which needs no division.
/// </summary>
internal static class FittedGuess
{
    private const int Steps = 3;

    public static ClosedForm Of(LocalMap map, Value[] point)
    {
        var (n, m, support) = (map.Map.ParameterCount, point.Length, map.Map.Support);
        var scale = 1 / Value.Given("Unit");
        var normalized = Array.ConvertAll(Difference(point, Given("Centre", 0, m)), offset => offset * scale);
        var quadratics = Monomial.UpToDegree(m, 2);
        var local = Enumerable.Range(0, n).Select(axis => Fitted(2 * axis) / Fitted((2 * axis) + 1)).ToArray();

        var q = Given("Normalized", m * support.Count, support.Count);
        var residuals = normalized.Select((coordinate, i) => Given("Normalized", i * support.Count, support.Count).Select((p, term) => (support[term], p - (coordinate * q[term]))).ToArray()).ToArray();
        local = map.ClampLocal(local);
        for (var step = 0; step < Steps; step++)
        {
            local = Array.ConvertAll(local, Round);
            var values = Array.ConvertAll(residuals, terms => Horner.Of(terms, local));
            local = [.. local.Zip(GaussNewtonStep.Of(values, local).Step, (parameter, change) => parameter + change)];
        }

        return new ClosedForm(map.FromLocal(local), 0);

        Value Fitted(int index) => Horner.Of(quadratics.Zip(Given("Fit", index * quadratics.Count, quadratics.Count), (monomial, coefficient) => (monomial, coefficient)), normalized);
    }
}
