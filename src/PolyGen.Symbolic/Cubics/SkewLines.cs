using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Cubics;

/// <summary>
/// The third point of a surface on each transversal of two skew lines of it (Bajaj and Gillette 2010, sections 7.5.2 and 7.5.3).
/// From rounded lines, this is the exact map of a nearby cubic that holds them, so it keeps its base points and its simple inverse.
/// </summary>
internal static class SkewLines
{
    // How much worse conditioned than the best a pair may be, and still be preferred for being exact.
    private const double ExactBonus = 64;

    /// <summary>Null if the surface has neither two real skew lines nor two conjugate ones.</summary>
    public static CubicMap? Map(CubicFrame frame, CubicLines lines)
    {
        var real = lines.Real.ToList();
        var pairs = real.SelectMany((i, k) => real.Take(k).Select(j => (First: j, Second: i))).Where(pair => lines.AreSkew(pair.First, pair.Second)).ToList();
        var isReal = pairs.Count > 0;
        pairs = isReal ? pairs : [.. lines.Conjugates.Select((j, i) => (i, j)).Where(pair => pair.i < pair.j && lines.AreSkew(pair.i, pair.j))];
        if (pairs.Count == 0)
        {
            return null;
        }

        var best = pairs.OrderByDescending(pair => ProjectiveLine.Volume(Basis(pair)) * (IsExact(pair) ? ExactBonus : 1)).First();
        var isExact = IsExact(best);
        var basis = Array.ConvertAll(Basis(best), vector => isExact ? vector : Array.ConvertAll(vector, CubicFrame.Round));
        var form = frame.Form.Compose(Forms.Span(Basis(best), Forms.Variables(4)));
        form = isExact ? form : CubicFrame.Round(form);

        var (one, zero, u, v) = (Polynomial.Constant(2, 1), Polynomial.Constant(2, 0), Polynomial.Variable(2, 0), Polynomial.Variable(2, 1));
        var square = lines[best.First].Point.Square;
        var point = isReal ? OnRealTransversal(form, [one, u, zero, zero], [zero, zero, one, v]) : OnConjugateTransversal(form, [one, u, zero, v * -square], [zero, v, one, u], square);
        return new CubicMap(frame.ToMap(Forms.Span(basis, point)), isReal ? CubicConstruction.RealSkewLines : CubicConstruction.ConjugateSkewLines, isExact)
        {
            MissedLines = [.. Enumerable.Range(0, real.Count).Where(k => real[k] != best.First && real[k] != best.Second && !lines.AreSkew(real[k], best.First) && !lines.AreSkew(real[k], best.Second))],
            LimitPlanes = isReal ? [.. frame.PlaneThrough([basis[1], basis[2], basis[3]]), .. frame.PlaneThrough([basis[0], basis[1], basis[3]])] : [],
        };

        bool IsExact((int First, int Second) pair) => lines[pair.First].IsExact && lines[pair.Second].IsExact;

        Rational[][] Basis((int First, int Second) pair) => lines[pair.First] is var line && isReal
            ? [line.Point.Re, line.Direction.Re, lines[pair.Second].Point.Re, lines[pair.Second].Direction.Re]
            : [line.Point.Re, line.Direction.Re, line.Point.Im, line.Direction.Im];
    }

    // Formula (81): on s A + t B the cubic is s t (α s + β t).
    private static Polynomial[] OnRealTransversal(Polynomial form, Polynomial[] a, Polynomial[] b) => Root(form.Polar(a, b), form.Polar(b, a), a, b);

    // With R + ω I on the line, on s R + t I the cubic is (|ω|² s² + t²)(α s + β t). The averages are blind to terms that rounding adds.
    private static Polynomial[] OnConjugateTransversal(Polynomial form, Polynomial[] re, Polynomial[] im, Rational square) =>
        Root((form.Compose(re) * (3 / square)) + form.Polar(im, re), (form.Compose(im) * 3) + (form.Polar(re, im) * (1 / square)), re, im);

    private static Polynomial[] Root(Polynomial alpha, Polynomial beta, Polynomial[] a, Polynomial[] b) => [.. a.Zip(b, (first, second) => (beta * first) - (alpha * second))];
}
