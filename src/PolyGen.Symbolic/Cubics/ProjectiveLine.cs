using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Cubics;

/// <summary>A real or complex line, by two orthogonal homogeneous vectors of about unit length. The direction's weight is zero.</summary>
internal sealed record ProjectiveLine(ComplexVector Point, ComplexVector Direction, bool IsExact)
{
    public bool IsAtInfinity => Point.Norm(Point.Re.Length - 1).IsZero;

    /// <summary>The line through two points. If they are not exact, their weights must be zero where they should be.</summary>
    public static ProjectiveLine Through(ComplexVector first, ComplexVector second, bool isExact)
    {
        var weight = first.Re.Length - 1;
        (first, second) = first.Norm(weight) >= second.Norm(weight) ? (first, second) : (second, first);
        var isFinite = !first.Norm(weight).IsZero;
        var direction = isFinite ? second - (first.WithOneAt(weight) * second[weight]) : second - (first.WithOneAt(first.Largest) * second[first.Largest]);
        direction = Tidy(direction.WithOneAt(direction.Largest));
        var point = first.Reject(direction);
        return new ProjectiveLine(Tidy(point.WithOneAt(isFinite ? weight : point.Largest)), direction, isExact);

        ComplexVector Tidy(ComplexVector vector)
        {
            var scale = (1 / vector.SquaredLength).Round(12 + Math.Max(0, vector.SquaredLength.Exponent)).SquareRoot(2);
            return vector.Map(entry => isExact ? entry * scale : (entry * scale).Round(CubicFrame.Precision));
        }
    }

    /// <summary>A measure, near 1 at best, of how far four homogeneous vectors in space are from one plane. It only ranks choices.</summary>
    public static double Volume(IEnumerable<Rational[]> vectors)
    {
        var rows = vectors.Select(vector => Array.ConvertAll(vector, entry => entry.Round(20).ToDouble())).ToArray();
        return Math.Abs(Pair(0, 1, 2, 3) + Pair(0, 2, 3, 1) + Pair(0, 3, 1, 2) + Pair(2, 3, 0, 1) + Pair(3, 1, 0, 2) + Pair(1, 2, 0, 3));

        double Pair(int i, int j, int k, int l) => ((rows[0][i] * rows[1][j]) - (rows[0][j] * rows[1][i])) * ((rows[2][k] * rows[3][l]) - (rows[2][l] * rows[3][k]));
    }
}
