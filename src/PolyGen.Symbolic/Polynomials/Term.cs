using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Polynomials;

/// <summary>One term of a polynomial.</summary>
/// <param name="Coefficient">The number.</param>
/// <param name="Monomial">The powers of the variables.</param>
public readonly record struct Term(Rational Coefficient, Monomial Monomial);
