using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Modular;

/// <summary>
/// Interpolation and translation of polynomials of bounded total degree over a prime field. A polynomial is an
/// array indexed like <see cref="Monomials"/>, and every operation works one variable at a time.
/// </summary>
internal sealed class DenseGrid
{
    private readonly Dictionary<Monomial, int> indices;
    private readonly int[][][] linesAlong;

    public DenseGrid(int variableCount, int degree)
    {
        Monomials = Monomial.UpToDegree(variableCount, degree);
        indices = Enumerable.Range(0, Monomials.Count).ToDictionary(i => Monomials[i]);
        linesAlong = [.. Enumerable.Range(0, variableCount).Select(variable => Monomials
            .Where(start => start[variable] == 0)
            .Select(start => Enumerable.Range(0, degree - start.Degree + 1).Select(power => indices[start.With(variable, power)]).ToArray())
            .ToArray())];
    }

    public IReadOnlyList<Monomial> Monomials { get; }

    public int IndexOf(Monomial monomial) => indices[monomial];

    /// <summary>Turns values into coefficients, in place. The value at index i is taken at offset + the exponents of monomial i.</summary>
    public void Interpolate(PrimeField field, uint[] values, uint[] offset)
    {
        var inverses = Enumerable.Range(0, Monomials[Monomials.Count - 1].Degree + 1).Select(gap => gap == 0 ? 0 : field.Invert((uint)gap)).ToArray();

        // Newton's divided differences, in every variable before any is expanded: only that is valid on a simplex.
        foreach (var line in linesAlong.SelectMany(lines => lines))
        {
            WorkBudget.Spend(2L * line.Length * line.Length);
            for (var gap = 1; gap < line.Length; gap++)
            {
                for (var i = line.Length - 1; i >= gap; i--)
                {
                    values[line[i]] = field.Multiply(field.Subtract(values[line[i]], values[line[i - 1]]), inverses[gap]);
                }
            }
        }

        ExpandNewtonForm(field, values, (variable, i) => field.Add(offset[variable], (uint)i));
    }

    /// <summary>Turns f(x) into f(x - origin), in place.</summary>
    public void Translate(PrimeField field, uint[] coefficients, uint[] origin) =>
        ExpandNewtonForm(field, coefficients, (variable, _) => origin[variable]);

    private void ExpandNewtonForm(PrimeField field, uint[] values, Func<int, int, uint> node)
    {
        for (var variable = 0; variable < linesAlong.Length; variable++)
        {
            foreach (var line in linesAlong[variable])
            {
                WorkBudget.Spend(2L * line.Length * line.Length);
                for (var start = line.Length - 2; start >= 0; start--)
                {
                    var factor = field.Negate(node(variable, start));
                    for (var i = start; i < line.Length - 1; i++)
                    {
                        values[line[i]] = field.MultiplyAdd(factor, values[line[i + 1]], values[line[i]]);
                    }
                }
            }
        }
    }
}
