using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Series;

/// <summary>A function near the origin of the plane, over a number field: f₀(y) + f₁(y) x + f₂(y) x² + ….</summary>
internal sealed class Germ(NumberField numberField, IReadOnlyList<FieldPolynomial> rows)
{
    public NumberField Field { get; } = numberField;

    /// <summary>The terms that are not zero, with their powers of x and y.</summary>
    public IEnumerable<(int I, int J, AlgebraicNumber Value)> Terms => rows.SelectMany((row, i) => row.Coefficients.Select((value, j) => (i, j, value))).Where(term => !term.value.IsZero);

    /// <summary>The lowest total degree of a term, which is the multiplicity of the origin on the curve.</summary>
    public int Order => Terms.Min(term => term.I + term.J);

    /// <summary>The terms of lowest degree at (1, slope). Each degree that it lacks is a vertical tangent.</summary>
    public FieldPolynomial TangentCone => new(Field, Enumerable.Range(0, Order + 1).Reverse().Select((i, j) => this[i][j]));

    /// <summary>The coefficient of a power of x.</summary>
    public FieldPolynomial this[int power] => power < rows.Count ? rows[power] : new(Field, []);

    public static Germ Of(NumberField field, IEnumerable<(int I, int J, AlgebraicNumber Value)> terms)
    {
        var table = terms.ToDictionary(term => (term.I, term.J), term => term.Value);
        var (height, width) = table.Keys.Aggregate((I: 0, J: 0), (most, key) => (Math.Max(most.I, key.I + 1), Math.Max(most.J, key.J + 1)));
        return new(field, [.. Enumerable.Range(0, height).Select(i => new FieldPolynomial(field, Enumerable.Range(0, width).Select(j => table.TryGetValue((i, j), out var value) ? value : field.Zero)))]);
    }

    /// <summary>The Taylor expansion of a ternary form about a point, in the point's chart, up to a total degree.</summary>
    public static Germ Expand(Polynomial form, ProjectivePoint point, int degree)
    {
        var (x, y) = (point.Chart == 0 ? 1 : 0, point.Chart == 2 ? 1 : 2);
        var terms = new List<(int, int, AlgebraicNumber)>();
        var alongX = form;
        for (var i = 0; i <= degree; alongX = alongX.Derivative(x) * new Rational(1, ++i))
        {
            var alongBoth = alongX;
            for (var j = 0; i + j <= degree; alongBoth = alongBoth.Derivative(y) * new Rational(1, ++j))
            {
                terms.Add((i, j, point.ValueOf(alongBoth)));
            }
        }

        return Of(point.Field, terms);
    }

    /// <summary>The same function over a larger field.</summary>
    public Germ Over(FieldRoot extension) => new(extension.Field, [.. rows.Select(extension.Include)]);

    /// <summary>f(x, y + offset).</summary>
    public Germ Shift(AlgebraicNumber offset) => new(Field, [.. rows.Select(row => row.Shift(offset))]);

    /// <summary>
    /// The quadratic transform f(x, x (slope + y)) / x^power, or f(x y, x) / x^power for the vertical direction, which is null.
    /// Terms of a degree below the power are dropped.
    /// </summary>
    public Germ BlowUp(FieldRoot? slope, int power)
    {
        var blown = Of(Field, Terms.Where(term => term.I + term.J >= power).Select(term => (term.I + term.J - power, slope is null ? term.I : term.J, term.Value)));
        return slope is null ? blown : blown.Over(slope).Shift(slope.Value);
    }
}
