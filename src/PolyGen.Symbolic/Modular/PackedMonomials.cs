using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Symbolic.Modular;

/// <summary>
/// Packs a monomial into one word, so that a product is a sum and divisibility is one subtraction. The top field
/// holds the degree, the others hold the exponents, and the top bit of each field catches a borrow.
/// </summary>
internal sealed class PackedMonomials
{
    private readonly int variableCount;
    private readonly int bits;
    private readonly ulong guards;
    private readonly ulong exponentFields;

    public PackedMonomials(int variableCount)
    {
        this.variableCount = variableCount;
        bits = Math.Min(16, 64 / (variableCount + 1));
        exponentFields = (1UL << (bits * variableCount)) - 1;
        guards = Enumerable.Range(0, variableCount + 1).Aggregate(0UL, (mask, i) => mask | (1UL << ((bits * i) + bits - 1)));
    }

    public ulong Pack(Monomial monomial)
    {
        if (monomial.Degree >= 1 << (bits - 1))
        {
            throw new SizeLimitException($"An equation in {variableCount} variables reached degree {monomial.Degree}.");
        }

        var packed = (ulong)monomial.Degree;
        for (var i = variableCount - 1; i >= 0; i--)
        {
            packed = (packed << bits) | (uint)monomial[i];
        }

        return packed;
    }

    public ulong Variable(int variable) => (1UL << (bits * variableCount)) | (1UL << (bits * variable));

    public int Exponent(ulong monomial, int variable) => (int)((monomial >> (bits * variable)) & ((1UL << bits) - 1));

    public int Degree(ulong monomial) => (int)(monomial >> (bits * variableCount));

    /// <summary>A number that sorts monomials in the graded reverse lexicographic order.</summary>
    public ulong Order(ulong monomial) => monomial ^ exponentFields;

    public bool Divides(ulong divisor, ulong monomial) => ((monomial - divisor) & guards) == 0;

    public ulong LeastCommonMultiple(ulong a, ulong b) =>
        Pack(new Monomial(Enumerable.Range(0, variableCount).Select(i => Math.Max(Exponent(a, i), Exponent(b, i)))));
}
