using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Elimination;
using PolyGen.Symbolic.Factoring;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Curves;

/// <summary>The components, singular points and genus of a plane curve (Bajaj and Gillette 2010, section 2.1).</summary>
public sealed class PlaneCurve
{
    /// <summary>Finds and resolves every singular point of the projective curve.</summary>
    /// <exception cref="ArgumentException">The equation is constant, is not in two variables, or has a repeated factor.</exception>
    public PlaneCurve(Polynomial equation)
    {
        if (equation.VariableCount != 2 || equation.IsConstant)
        {
            throw new ArgumentException("A plane curve needs an equation in two variables.", nameof(equation));
        }

        Equation = equation.PrimitivePart();
        var form = Equation.Homogenize(Degree);
        var points = ProjectivePoint.Solve(form.Gradient()) ?? throw new ArgumentException("The equation has a repeated factor.", nameof(equation));
        Singularities = points.ConvertAll(point => new Singularity(form, point));

        // Two components would meet, so a smooth curve has one.
        ComponentCount = points.Count == 0 ? 1 : Ruppert.CountAbsoluteFactors(Equation);
    }

    /// <summary>The equation, with coprime integer coefficients.</summary>
    public Polynomial Equation { get; }

    /// <summary>The degree.</summary>
    public int Degree => Equation.Degree;

    /// <summary>The number of irreducible components over the complex numbers.</summary>
    public int ComponentCount { get; }

    /// <summary>Every singular point, the complex ones and those at infinity too.</summary>
    public IReadOnlyList<Singularity> Singularities { get; }

    /// <summary>The geometric genus; null unless there is one component.</summary>
    public int? Genus => ComponentCount == 1 ? ((Degree - 1) * (Degree - 2) / 2) - Singularities.Sum(point => point.ConjugateCount * point.Tree.Delta) : null;

    /// <summary>Whether the zeros of a square-free polynomial in two variables hold a real arc, and not just isolated points.</summary>
    public static bool HasRealBranch(Polynomial equation)
    {
        // Between the roots of the discriminant the number of real points on a vertical line stays the same.
        return equation.Degree % 2 == 1
            || RealRoot.Isolate(PolynomialGcd.Of(equation.CoefficientsIn(1))).Count > 0
            || (equation.DegreeIn(1) > 0 && (Crosses(0) || RealRoot.Separate(RealRoot.Isolate(SylvesterMatrix.Resultant(equation, equation.Derivative(1), 1))).Exists(Crosses)));

        bool Crosses(Rational x) => equation.Substitute(0, Polynomial.Constant(2, x)) is var fibre && fibre.SquareFreePart().Degree == fibre.Degree && RealRoot.Isolate(fibre).Count > 0;
    }

    /// <summary>The real singular points of the affine curve, ordered by x and then y.</summary>
    public IReadOnlyList<RealSingularPoint> RealSingularPoints() => Sorted(RealSingularities().Select(real =>
        new RealSingularPoint([.. real.Singularity.Point.Coordinates.Take(2).Select(coordinate => real.Embedding.Value(coordinate))], real.Singularity.BranchCount(real.Embedding), real.Singularity.Tree)));

    internal static List<RealSingularPoint> Sorted(IEnumerable<RealSingularPoint> points) => [.. points.OrderBy(point => (point.At[0].ToDouble(), point.At[1].ToDouble()))];

    internal IEnumerable<(Singularity Singularity, RealEmbedding Embedding)> RealSingularities() =>
        Singularities.Where(singularity => !singularity.IsAtInfinity).SelectMany(singularity => singularity.Point.Field.RealEmbeddings().Select(embedding => (singularity, embedding)));
}
