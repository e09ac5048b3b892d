using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Parametric;

/// <summary>
/// The moving planes of a map modulo a prime: the vanishing combinations of the products b·pᵢ and b·q, for monomials b of a
/// basis (Busé 2014). A plane lists, for each b in turn, the coefficients of X₁, …, Xₘ and 1.
/// </summary>
internal sealed class Syzygies
{
    public Syzygies(ModularMap modular, IReadOnlyList<Monomial> basis)
        : this(modular, basis, modular.Map.Support, modular.Table)
    {
    }

    /// <summary>The syzygies of other polynomials than the map's own, such as their products.</summary>
    public Syzygies(ModularMap modular, IReadOnlyList<Monomial> basis, IReadOnlyList<Monomial> support, uint[][] table)
    {
        (Modular, Basis) = (modular, basis);
        var width = table.Length;
        var equations = new Dictionary<Monomial, uint[]>();
        for (var b = 0; b < basis.Count; b++)
        {
            WorkBudget.Spend((long)support.Count * (100 + width));
            for (var term = 0; term < support.Count; term++)
            {
                var product = basis[b] * support[term];
                var equation = equations.TryGetValue(product, out var known) ? known : equations[product] = new uint[basis.Count * width];
                for (var i = 0; i < width; i++)
                {
                    equation[(b * width) + i] = table[i][term];
                }
            }
        }

        Echelon = RowEchelon.Of(modular.Field, basis.Count * width, equations.Values);
        Planes = Echelon.NullSpace();
    }

    public ModularMap Modular { get; }

    public IReadOnlyList<Monomial> Basis { get; }

    public RowEchelon Echelon { get; }

    public uint[][] Planes { get; }

    /// <summary>The coefficient of each basis monomial in a plane, at a point (X₁, …, Xₘ, 1) or in a direction (X₁, …, Xₘ, 0).</summary>
    public uint[] At(uint[] plane, uint[] point)
    {
        WorkBudget.Spend(4L * plane.Length);
        var values = new uint[Basis.Count];
        for (var i = 0; i < plane.Length; i++)
        {
            values[i / point.Length] = Modular.Field.MultiplyAdd(plane[i], point[i % point.Length], values[i / point.Length]);
        }

        return values;
    }

    public int RankAt(uint[] point) => RowEchelon.Of(Modular.Field, Basis.Count, Planes.Select(plane => At(plane, point))).Rank;
}
