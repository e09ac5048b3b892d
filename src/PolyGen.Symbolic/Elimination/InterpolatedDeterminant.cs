using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Elimination;

/// <summary>Determinants of polynomial matrices from their values modulo primes, where fraction-free elimination would swell.</summary>
internal static class InterpolatedDeterminant
{
    private const int MaxTerms = 50_000;
    private const int MaxFractionFreeSize = 4;

    public static Polynomial Of(int variableCount, IReadOnlyList<IReadOnlyList<Polynomial>> matrix)
    {
        if (matrix.Count <= MaxFractionFreeSize)
        {
            return PolynomialDeterminant.Of(variableCount, matrix);
        }

        int[] degrees = [.. Enumerable.Range(0, variableCount).Select(variable => matrix.Sum(row => Math.Max(0, row.Max(entry => entry.DegreeIn(variable)))))];
        return Recover(matrix, degrees, ModularMatrix.Determinant, MaxTerms) ?? throw new SizeLimitException($"A determinant has more than {MaxTerms} terms.");
    }

    /// <summary>Expands any polynomial function of a matrix's entries, given bounds on its degrees. Null if it has too many terms.</summary>
    public static Polynomial? Recover(IReadOnlyList<IReadOnlyList<Polynomial>> matrix, int[] degrees, Func<PrimeField, uint[][], uint> function, int maxTerms)
    {
        // An elimination matrix has few distinct entries.
        var distinct = matrix.SelectMany(row => row).Distinct().ToList();
        var positions = Enumerable.Range(0, distinct.Count).ToDictionary(i => distinct[i]);
        var layout = matrix.Select(row => row.Select(entry => positions[entry]).ToArray()).ToArray();
        return SparseInterpolation.Recover(degrees, ModularPolynomial.FieldsFor(distinct), EvaluatorIn, maxTerms);

        Func<uint[], uint> EvaluatorIn(PrimeField field)
        {
            var images = distinct.ConvertAll(entry => new ModularPolynomial(field, entry));
            return point =>
            {
                WorkBudget.Spend(3L * layout.Length * (layout.Length + 20));
                var values = images.ConvertAll(image => image.Evaluate(point));
                return function(field, Array.ConvertAll(layout, row => Array.ConvertAll(row, position => values[position])));
            };
        }
    }
}
