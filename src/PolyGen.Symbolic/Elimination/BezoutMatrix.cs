using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Elimination;

/// <summary>The symmetric matrix of the Bézoutian (f(x) g(y) - f(y) g(x)) / (x - y).</summary>
public static class BezoutMatrix
{
    /// <summary>
    /// Treats both polynomials as forms of the given degree n in one variable, so a common root at infinity counts.
    /// The determinant is their resultant times (-1)^(n(n-1)/2).
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<Polynomial>> Of(Polynomial f, Polynomial g, int variable, int degree)
    {
        if (degree < Math.Max(f.DegreeIn(variable), g.DegreeIn(variable)))
        {
            throw new ArgumentOutOfRangeException(nameof(degree), "A polynomial has a higher degree.");
        }

        var zero = Polynomial.Constant(f.VariableCount, 0);
        Polynomial[] a = Padded(f), b = Padded(g);
        var matrix = new Polynomial[degree][];
        for (var i = 0; i < degree; i++)
        {
            matrix[i] = new Polynomial[degree];
            for (var j = 0; j < degree; j++)
            {
                matrix[i][j] = (a[j + 1] * b[i]) - (a[i] * b[j + 1]) + (i > 0 && j + 1 < degree ? matrix[i - 1][j + 1] : zero);
            }
        }

        return matrix;

        Polynomial[] Padded(Polynomial polynomial) => [.. polynomial.CoefficientsIn(variable).Concat(Enumerable.Repeat(zero, degree + 1)).Take(degree + 1)];
    }
}
