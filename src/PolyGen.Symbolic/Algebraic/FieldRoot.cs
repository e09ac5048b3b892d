namespace PolyGen.Symbolic.Algebraic;

/// <summary>A root of a polynomial over a number field, in the least field that holds both.</summary>
/// <param name="Value">The root.</param>
/// <param name="OldGenerator">The smaller field's generator, in the larger.</param>
internal sealed record FieldRoot(AlgebraicNumber Value, AlgebraicNumber OldGenerator)
{
    public NumberField Field => Value.Field;

    /// <summary>A number of the smaller field, as one of the larger.</summary>
    public AlgebraicNumber Include(AlgebraicNumber number) => number.Field == Field ? number
        : number.Coefficients.Reverse().Aggregate(Field.Zero, (sum, coefficient) => (sum * OldGenerator) + Field.From(coefficient));

    public FieldPolynomial Include(FieldPolynomial polynomial) => new(Field, polynomial.Coefficients.Select(Include));
}
