using PolyGen.Symbolic.Elimination;
using PolyGen.Symbolic.Factoring;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Varieties;

/// <summary>Eliminates the first m - 1 variables from m equations one by one, and recovers each from a remainder that is linear in it.</summary>
internal static class RemainderProjection
{
    /// <summary>Null unless the projection is one-to-one and keeps the degree.</summary>
    public static (Polynomial Equation, RationalFunction[] Lifted)? Of(CompleteIntersection variety)
    {
        var (system, eliminated) = (variety.Equations, variety.Equations.Count - 1);
        var solved = new List<Polynomial>();
        for (var variable = 0; variable < eliminated; variable++)
        {
            var (reduced, linear) = MultiPolynomialRemainders.Eliminate(system, variable);
            if (linear.FirstOrDefault(equation => !variety.MeetsComponent(equation.CoefficientsIn(variable)[1])) is not { } solvable)
            {
                return null;
            }

            solved.Add(solvable);
            system = [.. reduced.Select(equation => Factorization.Of(equation).Select(factor => factor.Polynomial).Where(factor => variety.MeetsComponent(factor)).Aggregate((a, b) => a * b)).Distinct()];
        }

        if (system is not [var hypersurface] || hypersurface.Degree != variety.Degree)
        {
            return null;
        }

        // h₁ x + h₀ = 0 gives x = -h₀/h₁, in the variables after x, which are known by then.
        var kept = variety.VariableCount - eliminated;
        int[] positions = [.. new int[eliminated], .. Enumerable.Range(0, kept)];
        var lifted = new RationalFunction[eliminated];
        for (var variable = eliminated - 1; variable >= 0; variable--)
        {
            var parts = solved[variable].CoefficientsIn(variable);
            lifted[variable] = -Substitute(parts[0], variable + 1) / Substitute(parts[1], variable + 1);
        }

        return (hypersurface.Renumber(kept, positions).PrimitivePart(), lifted);

        RationalFunction Substitute(Polynomial polynomial, int variable) => variable == eliminated || polynomial.IsZero
            ? polynomial.Renumber(kept, positions)
            : polynomial.CoefficientsIn(variable).Reverse().Select(coefficient => Substitute(coefficient, variable + 1)).Aggregate((sum, coefficient) => (sum * lifted[variable]) + coefficient);
    }
}
