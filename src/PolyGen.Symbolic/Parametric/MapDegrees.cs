using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Parametric;

/// <summary>
/// The degrees of any rational map, with or without base points. Each is a count of solutions at random data modulo a
/// 31-bit prime, repeated with new primes until two counts agree; the chance of error is about (degree² / 2^31)².
/// </summary>
/// <param name="MapDegree">How many complex parameter values a general point of the shape has; 1 for a proper map.</param>
/// <param name="GeometricDegree">How many complex points the shape shares with a general linear space of the complementary dimension.</param>
public readonly record struct MapDegrees(int MapDegree, int GeometricDegree)
{
    /// <summary>The dimension of the image: the generic rank of the Jacobian.</summary>
    public static int ImageDimension(ParametricMap map) => ModularMap.FieldsFor(map).Take(2).Max(field =>
    {
        var modular = new ModularMap(map, field);
        var point = field.RandomVector(map.ParameterCount);

        // The derivatives t ∂/∂t of the homogeneous map, and the map itself.
        var rows = Enumerable.Range(-1, map.ParameterCount + 1).Select(parameter => modular.Values(monomial =>
            field.Multiply(parameter < 0 ? 1 : (uint)monomial[parameter], ModularPolynomial.Evaluate(field, monomial, point))));
        return RowEchelon.Of(field, map.Dimension + 1, rows).Rank - 1;
    });

    /// <summary>Counts both degrees.</summary>
    /// <exception cref="ArgumentException">The image has fewer dimensions than the map has parameters.</exception>
    public static MapDegrees Of(ParametricMap map)
    {
        if (ImageDimension(map) < map.ParameterCount)
        {
            throw new ArgumentException("The image has fewer dimensions than the map has parameters.", nameof(map));
        }

        var fibre = Count(map, modular => Through(modular, modular.RandomPointOnShape(), Enumerable.Range(0, map.Dimension)));
        var section = Count(map, modular => Enumerable.Range(0, map.ParameterCount).Select(_ => modular.Field.RandomVector(map.Dimension + 1)));
        return new MapDegrees(fibre, section / fibre);
    }

    /// <summary>The degree of a hypersurface's equation in one coordinate.</summary>
    internal int DegreeIn(ParametricMap map, int coordinate) =>
        Count(map, modular => Through(modular, modular.RandomPointInSpace(), Enumerable.Range(0, map.Dimension).Where(i => i != coordinate))) / MapDegree;

    private static IEnumerable<uint[]> Through(ModularMap modular, uint[] point, IEnumerable<int> coordinates) => coordinates.Select(coordinate =>
    {
        var hyperplane = new uint[point.Length];
        (hyperplane[coordinate], hyperplane[point.Length - 1]) = (1, modular.Field.Negate(point[coordinate]));
        return hyperplane;
    });

    private static int Count(ParametricMap map, Func<ModularMap, IEnumerable<uint[]>> hyperplanes)
    {
        var seen = new HashSet<int>();
        return ModularMap.FieldsFor(map)
            .Select(field => new ModularMap(map, field))
            .Select(modular => CountPreimages(modular, hyperplanes(modular)))
            .First(count => count is { } value && !seen.Add(value))!.Value;
    }

    // Rabinowitsch's equation s q = 1 takes out the base points, where every hyperplane vanishes.
    private static int? CountPreimages(ModularMap modular, IEnumerable<uint[]> hyperplanes)
    {
        var (map, field) = (modular.Map, modular.Field);
        var basis = new GroebnerBasis(field, map.ParameterCount + 1);
        foreach (var hyperplane in hyperplanes)
        {
            basis.Add(Equation(ModularMatrix.Combine(field, hyperplane, modular.Table), 0));
        }

        basis.Add(Equation(modular.Table[map.Dimension], 1).Append((Monomial.One(map.ParameterCount + 1), field.Negate(1))));
        return basis.CountSolutions();

        IEnumerable<(Monomial, uint)> Equation(uint[] coefficients, int powerOfS) =>
            map.Support.Select((monomial, i) => (new Monomial([.. monomial.Exponents, powerOfS]), coefficients[i]));
    }
}
