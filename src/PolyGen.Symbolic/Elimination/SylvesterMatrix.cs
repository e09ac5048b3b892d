using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Elimination;

/// <summary>Sylvester's matrix of two polynomials in one of their variables, and their resultant.</summary>
public static class SylvesterMatrix
{
    /// <summary>Shifted rows of the coefficients of f and then of g, highest power first. Neither polynomial may be zero.</summary>
    public static IReadOnlyList<IReadOnlyList<Polynomial>> Of(Polynomial f, Polynomial g, int variable)
    {
        if (f.IsZero || g.IsZero)
        {
            throw new ArgumentException("Zero has no degree, and so no Sylvester matrix.");
        }

        return [.. Shifts(f, g.DegreeIn(variable)), .. Shifts(g, f.DegreeIn(variable))];

        IEnumerable<Polynomial[]> Shifts(Polynomial polynomial, int count)
        {
            var (zero, coefficients) = (Polynomial.Constant(f.VariableCount, 0), polynomial.CoefficientsIn(variable).Reverse().ToArray());
            return Enumerable.Range(0, count).Select(shift => Enumerable.Repeat(zero, shift).Concat(coefficients).Concat(Enumerable.Repeat(zero, count - 1 - shift)).ToArray());
        }
    }

    /// <summary>The determinant of that matrix: the leading coefficient of f, to the degree of g, times the product of g over the roots of f.</summary>
    public static Polynomial Resultant(Polynomial f, Polynomial g, int variable) =>
        f.IsZero || g.IsZero ? Polynomial.Constant(f.VariableCount, 0) : InterpolatedDeterminant.Of(f.VariableCount, Of(f, g, variable));
}
