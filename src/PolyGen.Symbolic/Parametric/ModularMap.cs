using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Parametric;

/// <summary>
/// A map modulo a prime, with random values for its symbolic coefficients. Ranks at its random points
/// equal the generic ranks but for a chance of about degree / 2^31 (Busé and D'Andrea 2004, Remark 3.6).
/// </summary>
internal sealed class ModularMap
{
    public ModularMap(ParametricMap map, PrimeField field)
    {
        (Map, Field) = (map, field);
        Coefficients = field.RandomVector(map.CoefficientCount);
        Table = [.. map.Table.Select(row => row.Select(entry => new ModularPolynomial(field, entry).Evaluate(Coefficients)).ToArray())];
    }

    public ParametricMap Map { get; }

    public PrimeField Field { get; }

    public uint[] Coefficients { get; }

    public uint[][] Table { get; }

    /// <summary>The fields in which no term of the map is lost.</summary>
    public static IEnumerable<PrimeField> FieldsFor(ParametricMap map) => ModularPolynomial.FieldsFor(map.Numerators.Append(map.Denominator));

    public static ModularMap Of(ParametricMap map) => new(map, FieldsFor(map).First());

    /// <summary>The image of some parameters as (X₁, …, Xₘ, 1); null at a pole.</summary>
    public uint[]? PointAt(uint[] parameters)
    {
        var point = Values(monomial => ModularPolynomial.Evaluate(Field, monomial, parameters));
        if (point[Map.Dimension] == 0)
        {
            return null;
        }

        Field.Scale(point, Field.Invert(point[Map.Dimension]));
        return point;
    }

    public uint[] RandomPointOnShape() => PointAt(Field.RandomVector(Map.ParameterCount)) ?? RandomPointOnShape();

    public uint[] RandomPointInSpace() => [.. Field.RandomVector(Map.Dimension), 1];

    /// <summary>Applies a linear functional on monomials to each p and to q.</summary>
    public uint[] Values(Func<Monomial, uint> functional)
    {
        var weights = Map.Support.Select(functional).ToArray();
        return Array.ConvertAll(Table, row => ModularMatrix.Dot(Field, row, weights));
    }
}
