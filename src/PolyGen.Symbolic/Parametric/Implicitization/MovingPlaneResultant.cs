using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Parametric.Implicitization;

/// <summary>
/// The sparse resultant of the q Xᵢ - pᵢ (Busé and D'Andrea 2004, Proposition 3.3), as the gcd of the maximal minors of the moving
/// planes. That gcd stays right where base points make the resultant vanish, if they are local complete intersections (Busé 2014).
/// It is taken along lines through one random point, where each minor is a characteristic polynomial, and then interpolated.
/// </summary>
internal sealed class MovingPlaneResultant
{
    private readonly PrimeField field;
    private readonly uint[] origin;

    // For each of one or two minors, and each coordinate i, the matrix -M(origin)⁻¹ ∂M/∂Xᵢ.
    private readonly uint[][][][] pencils;

    private MovingPlaneResultant(PrimeField field, uint[] origin, uint[][][][] pencils) => (this.field, this.origin, this.pencils) = (field, origin, pencils);

    /// <summary>The equation, or null if every basis within the size leaves an extraneous factor.</summary>
    public static Polynomial? Equation(ParametricMap map, MapDegrees degrees, int maxBasisSize)
    {
        // Every minor vanishes on the shape, so a square-free gcd of the shape's degree is its equation.
        var degree = degrees.GeometricDegree;
        var modular = ModularMap.Of(map);
        var basis = CandidateBases.Of(map, minDegree: 1, maxBasisSize)
            .Where(candidate => candidate.Count >= degree * degrees.MapDegree)
            .FirstOrDefault(candidate => Create(modular, candidate)?.AlongLine(modular.Field.RandomVector(map.Dimension)).Length == degree + 1);
        if (basis is null)
        {
            return null;
        }

        DenseGrid directions = new(map.Dimension - 1, degree), space = new(map.Dimension, degree);
        var leading = -1;
        var coefficients = RationalLifting.Lift(ModularMap.FieldsFor(map), field =>
        {
            var image = Create(new ModularMap(map, field), basis)?.Interpolate(directions, space, degree);
            leading = leading < 0 && image is not null ? Array.FindLastIndex(image, coefficient => coefficient != 0) : leading;
            if (image is null || image[leading] == 0)
            {
                return null;
            }

            field.Scale(image, field.Invert(image[leading]));
            return image;
        });
        return new Polynomial(map.Dimension, space.Monomials.Select((monomial, i) => new Term(coefficients[i], monomial))).PrimitivePart();
    }

    private static MovingPlaneResultant? Create(ModularMap modular, IReadOnlyList<Monomial> basis)
    {
        var (field, syzygies, origin) = (modular.Field, new Syzygies(modular, basis), modular.RandomPointInSpace());
        if (syzygies.RankAt(origin) < basis.Count)
        {
            return null;
        }

        var pencils = new uint[syzygies.Planes.Length == basis.Count ? 1 : 2][][][];
        for (var minor = 0; minor < pencils.Length; minor++)
        {
            var planes = basis.Select(_ => ModularMatrix.Combine(field, field.RandomVector(syzygies.Planes.Length), syzygies.Planes)).ToArray();
            if (ModularMatrix.Invert(field, Array.ConvertAll(planes, plane => syzygies.At(plane, origin))) is not { } inverse)
            {
                return null;
            }

            var reduced = Array.ConvertAll(inverse, weights => ModularMatrix.Combine(field, weights, planes));
            pencils[minor] = [.. Enumerable.Range(0, origin.Length - 1).Select(coordinate =>
                Array.ConvertAll(reduced, plane => syzygies.At(plane, [.. origin.Select((_, i) => i == coordinate ? field.Negate(1) : 0)])))];
        }

        return new MovingPlaneResultant(field, origin, pencils);
    }

    /// <summary>The square-free gcd at origin + λ·direction, as a polynomial in λ with constant term 1.</summary>
    private uint[] AlongLine(uint[] direction)
    {
        var gcd = pencils
            .Select(pencil => pencil[0].Select((_, row) => ModularMatrix.Combine(field, direction, Array.ConvertAll(pencil, matrix => matrix[row]))).ToArray())
            .Select(matrix => ModularMatrix.ReversedCharacteristicPolynomial(field, matrix))
            .Aggregate((a, b) => Univariate.Gcd(field, a, b));
        var equation = Univariate.SquareFreePart(field, gcd);
        field.Scale(equation, field.Invert(equation[0]));
        return equation;
    }

    // The coefficient of λ^k is the form of degree k in f(origin + X), taken at the direction (1, d).
    private uint[]? Interpolate(DenseGrid directions, DenseGrid space, int degree)
    {
        var offset = field.RandomVector(origin.Length - 2);
        var lines = directions.Monomials.Select(node => AlongLine([1, .. offset.Select((start, i) => field.Add(start, (uint)node[i]))])).ToArray();
        if (Array.Exists(lines, line => line.Length != degree + 1))
        {
            return null;
        }

        var coefficients = new uint[space.Monomials.Count];
        for (var k = 0; k <= degree; k++)
        {
            var form = Array.ConvertAll(lines, line => line[k]);
            directions.Interpolate(field, form, offset);
            for (var i = 0; i < form.Length && directions.Monomials[i].Degree <= k; i++)
            {
                coefficients[space.IndexOf(new Monomial([k - directions.Monomials[i].Degree, .. directions.Monomials[i].Exponents]))] = form[i];
            }
        }

        space.Translate(field, coefficients, origin);
        return coefficients;
    }
}
