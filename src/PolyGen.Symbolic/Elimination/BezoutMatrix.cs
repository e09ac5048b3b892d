using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Elimination;

/// <summary>The matrix of the Bézoutian (f(x) g(y) - f(y) g(x)) / (x - y). Its determinant is the resultant, up to sign.</summary>
internal static class BezoutMatrix
{
    /// <summary>Treats both polynomials as forms of the given degree, so a common root at infinity counts.</summary>
    public static Polynomial[][] Of(Polynomial f, Polynomial g, int variable, int degree)
    {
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
