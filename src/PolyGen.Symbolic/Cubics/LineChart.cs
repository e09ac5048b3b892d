using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Cubics;

/// <summary>
/// Coordinates (a, c, b, d) for the lines that miss one chosen line, and the solutions in them that lie on a cubic surface.
/// Their eliminant is the P₂₇ of Bajaj and Gillette (2010), section 7.5.2, with no extraneous factor and no need of a rational point.
/// </summary>
/// <param name="Points">Two homogeneous points of the line, linear in the coordinates.</param>
/// <param name="Lines">The lines of the surface.</param>
internal sealed record LineChart(Polynomial[][] Points, UnivariateRepresentation Lines)
{
    /// <summary>The number of lines on a smooth surface, and with multiplicities on any that has finitely many.</summary>
    public const int LineCount = 27;

    /// <summary>A chart that holds every line, as their count proves. Null if there are infinitely many.</summary>
    public static LineChart? Of(Polynomial form)
    {
        var (random, unknowns, one) = (PrimeField.Sequence().First(), Forms.Variables(4), Polynomial.Constant(4, 1));
        for (var trial = 0; ; trial++)
        {
            Rational[][] chosen = [[1, 0, .. random.SmallVector(2, 2 + trial)], [0, 1, .. random.SmallVector(2, 2 + trial)]];
            Polynomial[][] points = [Forms.Span([.. chosen, [0, 0, 1, 0]], [unknowns[0], unknowns[1], one]), Forms.Span([.. chosen, [0, 0, 0, 1]], [unknowns[2], unknowns[3], one])];
            Polynomial[] equations = [form.Compose(points[0]), form.Polar(points[0], points[1]), form.Polar(points[1], points[0]), form.Compose(points[1])];
            switch (UnivariateRepresentation.Count(equations))
            {
                case null:
                    return null;
                case LineCount:
                    return new LineChart(points, UnivariateRepresentation.Of(equations)!);
            }
        }
    }

    /// <summary>Exactly how many of the lines lie in the plane at infinity.</summary>
    public int CountAtInfinity() => PolynomialGcd.Of(Points.Select(point => point[3].Homogenize(1).Compose([.. Lines.Numerators, Lines.Denominator])).Append(Lines.Eliminant)).Degree;

    /// <summary>The two points for given coordinates, in any ring.</summary>
    public T[][] PointsAt<T>(IReadOnlyList<T> coordinates, Func<Rational, T> constant, Func<T, T, T> add, Func<T, T, T> multiply)
    {
        var powers = new PowerProducts<T>(coordinates, constant(1), multiply);
        return Array.ConvertAll(Points, point => Array.ConvertAll(point, entry => entry.Terms.Select(term => multiply(constant(term.Coefficient), powers[term.Monomial])).Aggregate(constant(0), add)));
    }
}
