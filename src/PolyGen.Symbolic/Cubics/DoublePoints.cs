using PolyGen.Symbolic.Algebraic;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Cubics;

/// <summary>The projection of a singular cubic that is no cone, ruled ones too, from a double point (Bajaj and Gillette 2010, section 7.4.2).</summary>
internal static class DoublePoints
{
    private const int MaxSlices = 6;

    /// <summary>Null if no real singular point is found.</summary>
    public static CubicMap? Map(CubicFrame frame)
    {
        var n = frame.Dimension;
        var candidates = SingularPoints(frame.Form).SelectMany(slice => slice.OrderBy(point => (point.Field.Degree > 1, !point.IsFinite)));
        if (candidates.SelectMany(point => point.Field.RealEmbeddings().Select(embedding => (point, embedding))).FirstOrDefault() is not ({ } singular, var real))
        {
            return null;
        }

        // On q + λ p the cubic is C(q) + λ Q(q). The points q fill a coordinate hyperplane, and have a 1 where Q is largest.
        var (isExact, space) = (singular.Field.Degree == 1, BilinearForm.Euclidean(n + 1));
        var centre = singular.Approximate(real, CubicFrame.Precision);
        var cone = Forms.Combine(centre, frame.Form.Gradient());
        (centre, cone) = isExact ? (centre, cone) : (Array.ConvertAll(centre, CubicFrame.Round), CubicFrame.Round(cone));
        var axes = Enumerable.Range(0, n).Reverse().ToList();
        var (omitted, held) = singular.IsFinite ? (n, axes.OrderByDescending(i => cone.Evaluate(space.Unit(i)).Abs()).First()) : (axes.OrderByDescending(i => centre[i].Abs()).First(), n);
        Rational[][] free = [.. space.UnitVectors.Where((_, i) => i != omitted && i != held)];
        var q = Forms.Span([.. free, space.Unit(held)], [.. Forms.Variables(n - 1), Polynomial.Constant(n - 1, 1)]);
        var (quadratic, cubic) = (cone.Compose(q), frame.Form.Compose(q));
        return new CubicMap(frame.ToMap([.. q.Zip(centre, (direction, coordinate) => (quadratic * direction) - (cubic * coordinate))]), CubicConstruction.DoublePoint, isExact)
        {
            LimitPlanes = [.. frame.PlaneThrough([.. free, centre])],
        };
    }

    /// <summary>The singular points if they are finitely many, and otherwise those on some seeded slices.</summary>
    private static IEnumerable<List<ProjectivePoint>> SingularPoints(Polynomial form)
    {
        var random = PrimeField.Sequence().First();
        for (var trial = 0; trial < MaxSlices; trial++)
        {
            var equations = form.Gradient().ToList();
            List<ProjectivePoint>? points;
            while ((points = ProjectivePoint.Solve(equations)) is null)
            {
                equations.Add(Forms.Combine(random.SmallVector(form.VariableCount, 1 + trial), Forms.Variables(form.VariableCount)));
            }

            yield return points;
            if (equations.Count == form.VariableCount)
            {
                yield break;
            }
        }
    }
}
