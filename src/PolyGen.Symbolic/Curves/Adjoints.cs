using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Series;

namespace PolyGen.Symbolic.Curves;

/// <summary>The curves that pass m - 1 times through each m-fold point of a curve, infinitely near ones too (Bajaj and Gillette 2010, section 7.1.2).</summary>
internal static class Adjoints
{
    /// <summary>A basis of the adjoints of a degree, as affine polynomials.</summary>
    public static Polynomial[] OfDegree(PlaneCurve curve, int degree)
    {
        Polynomial[] monomials = [.. Forms.Monomials(3, degree).Select(Forms.ToPolynomial)];
        var conditions = curve.Singularities
            .SelectMany(singularity => Conditions(singularity.Tree, Array.ConvertAll(monomials, monomial =>
                Germ.Expand(monomial, singularity.Point, singularity.Tree.Neighbours.Count == 0 ? singularity.Tree.Multiplicity - 2 : degree))))
            .ToList();

        // A condition over a number field is one rational condition for each power of the generator.
        var columns = monomials.Select((_, column) => new Polynomial(2, conditions.SelectMany((condition, row) =>
            condition[column].Coefficients.Select((coefficient, power) => new Term(coefficient, new Monomial([row, power]))))));
        return Array.ConvertAll(RationalNullSpace.Of([.. columns]), weights => Forms.Combine(weights, monomials).Dehomogenize(2));
    }

    /// <summary>
    /// Three adjoints of degree d - 1 that map a curve of genus 0 one-to-one onto a conic. They are those that touch an adjoint
    /// of degree d - 2 at its d - 2 free points, which leaves two points free: the anticanonical system (van Hoeij 1997).
    /// </summary>
    public static Polynomial[] ConicNet(PlaneCurve curve)
    {
        var (lower, upper) = (Short(OfDegree(curve, curve.Degree - 2)), OfDegree(curve, curve.Degree - 1));
        var symbols = Forms.Variables(upper.Length + 2);

        // G touches A just if G B² = H A² on the curve, for an adjoint B that shares no free point with A.
        Polynomial[][] columns = [.. symbols.Take(2).SelectMany(other => symbols.Skip(2).Select(adjoint => new[] { adjoint * other * other }))];
        var relations = Enumerable.Range(0, (curve.Degree * curve.Degree) + 1)
            .Select(k => Forms.Combine(lower.Skip(1).Select((_, i) => ((Rational)k).Pow(i)), [.. lower.Skip(1)]))
            .Select(other => CurveRelations.Of(curve.Equation, [other, lower[0], .. upper], columns))
            .First(found => found.Length == 3);
        return Short(Array.ConvertAll(relations, weights => Forms.Combine(weights, upper)));
    }

    /// <summary>
    /// A short basis of all the integer polynomials in a span. It stays a basis modulo every prime, so what is
    /// built on it has no large numbers but those that the curve forces.
    /// </summary>
    public static Polynomial[] Short(Polynomial[] basis)
    {
        var monomials = basis.SelectMany(polynomial => polynomial.Terms.Select(term => term.Monomial)).Distinct().ToList();
        return Array.ConvertAll(
            Lattice.ShortBasis(basis.Select(polynomial => monomials.ConvertAll(monomial => polynomial.CoefficientOf(monomial)))),
            vector => new Polynomial(basis[0].VariableCount, vector.Zip(monomials, (coefficient, monomial) => new Term(coefficient, monomial))));
    }

    private static IEnumerable<AlgebraicNumber[]> Conditions(InfinitelyNearPoint point, Germ[] basis) => Monomial.UpToDegree(2, point.Multiplicity - 2)
        .Select(monomial => Array.ConvertAll(basis, germ => germ[monomial[0]][monomial[1]]))
        .Concat(point.Neighbours.SelectMany(neighbour => Conditions(neighbour, Array.ConvertAll(basis, germ => germ.BlowUp(neighbour.Slope, point.Multiplicity - 1)))));
}
