using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Elimination;

/// <summary>The subresultant remainder sequence of Collins (1967) and Brown (1971); Bajaj (1990), section 2.</summary>
public static class SubresultantSequence
{
    /// <summary>
    /// The two non-zero polynomials, the one of higher degree in the variable first, and then their pseudo-remainders down to the
    /// last that is not zero. Each remainder is, up to sign, the subresultant whose index is one below the degree before it.
    /// </summary>
    public static IReadOnlyList<Polynomial> Of(Polynomial f, Polynomial g, int variable)
    {
        if (f.IsZero || g.IsZero)
        {
            throw new ArgumentException("Zero has no remainder sequence.");
        }

        (f, g) = f.DegreeIn(variable) >= g.DegreeIn(variable) ? (f, g) : (g, f);
        List<Polynomial> sequence = [f, g];
        var (leading, principal) = (Polynomial.Constant(f.VariableCount, 1), Polynomial.Constant(f.VariableCount, 1));
        while (g.DegreeIn(variable) > 0 && PseudoRemainder(f, g, variable) is { IsZero: false } remainder)
        {
            var gap = f.DegreeIn(variable) - g.DegreeIn(variable);
            (f, g) = (g, remainder.DivideExactly(leading * principal.Pow(gap))!);
            leading = Leading(f, variable);
            principal = (principal * leading.Pow(gap)).DivideExactly(principal.Pow(gap))!;
            sequence.Add(g);
        }

        return sequence;
    }

    private static Polynomial PseudoRemainder(Polynomial f, Polynomial g, int variable)
    {
        var (degree, leading) = (g.DegreeIn(variable), Leading(g, variable));
        for (var top = f.DegreeIn(variable); top >= degree; top--)
        {
            f = f.DegreeIn(variable) < top ? f * leading : (f * leading) - (g * Leading(f, variable) * Polynomial.Variable(f.VariableCount, variable).Pow(top - degree));
        }

        return f;
    }

    private static Polynomial Leading(Polynomial polynomial, int variable) => polynomial.CoefficientsIn(variable)[polynomial.DegreeIn(variable)];
}
