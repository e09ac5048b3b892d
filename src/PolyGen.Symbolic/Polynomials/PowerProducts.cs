namespace PolyGen.Symbolic.Polynomials;

/// <summary>The values of monomials at a point of any ring, each found with one multiplication and then kept.</summary>
internal sealed class PowerProducts<T>(IReadOnlyList<T> point, T one, Func<T, T, T> multiply)
{
    private readonly Dictionary<Monomial, T> known = [];

    public T this[Monomial monomial]
    {
        get
        {
            if (monomial.Degree == 0)
            {
                return one;
            }

            if (!known.TryGetValue(monomial, out var value))
            {
                var variable = Enumerable.Range(0, point.Count).First(i => monomial[i] > 0);
                known[monomial] = value = monomial.Degree == 1 ? point[variable] : multiply(this[monomial.With(variable, monomial[variable] - 1)], point[variable]);
            }

            return value;
        }
    }
}
