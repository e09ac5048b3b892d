using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Elimination;

/// <summary>The multi-polynomial remainder sequence of Bajaj (1990), section 2, one macro step at a time.</summary>
public static class MultiPolynomialRemainders
{
    /// <summary>
    /// Eliminates a variable from a system, by the subresultant sequences of each equation with the one of least degree in it.
    /// Every result vanishes where the system does, but may have other zeros too.
    /// </summary>
    /// <returns>The equations without the variable, one fewer if no two share a factor; and those met on the way that are linear in it.</returns>
    public static (IReadOnlyList<Polynomial> Reduced, IReadOnlyList<Polynomial> Linear) Eliminate(IReadOnlyList<Polynomial> system, int variable)
    {
        var involved = system.Where(equation => equation.DegreeIn(variable) > 0).OrderBy(equation => equation.DegreeIn(variable)).ThenBy(equation => equation.Terms.Count).ToList();
        var met = system.Concat(involved.Skip(1).SelectMany(equation => SubresultantSequence.Of(equation, involved[0], variable).Skip(2))).ToList();
        return (met.FindAll(equation => equation.DegreeIn(variable) == 0), met.FindAll(equation => equation.DegreeIn(variable) == 1));
    }
}
