using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Tests;

public class ModularAlgebraTests
{
    private readonly PrimeField field = PrimeField.Sequence().First();

    [Fact]
    public void A_product_of_thin_matrices_has_their_rank_and_a_null_space_to_match()
    {
        for (var rank = 1; rank < 8; rank++)
        {
            var factor = RandomMatrix(rank, 9);
            var rows = Array.ConvertAll(RandomMatrix(12, rank), weights => ModularMatrix.Combine(field, weights, factor));
            var echelon = RowEchelon.Of(field, 9, rows);
            Assert.Equal((rank, 9 - rank), (echelon.Rank, RowEchelon.Of(field, 9, echelon.NullSpace()).Rank));
            Assert.All(echelon.NullSpace(), vector => Assert.All(rows, row => Assert.Equal(0u, ModularMatrix.Dot(field, row, vector))));
        }
    }

    [Fact]
    public void The_characteristic_polynomial_is_the_determinant_of_the_pencil()
    {
        var random = new Random(1);
        for (var size = 1; size < 8; size++)
        {
            var matrix = Enumerable.Range(0, size).Select(_ => Enumerable.Range(0, size).Select(_ => (uint)Math.Max(0, random.Next(-4, 5))).ToArray()).ToArray();
            var pencil = matrix.Select((row, i) => row.Select((entry, j) => Samples.Parse($"{(i == j ? 1 : 0)} - {entry}t", "t")));
            Assert.Equal(new ModularPolynomial(field, PolynomialDeterminant.Of(1, pencil)).Restrict(0, [0]), ModularMatrix.ReversedCharacteristicPolynomial(field, matrix));
        }
    }

    [Fact]
    public void Interpolation_on_a_simplex_recovers_a_polynomial()
    {
        var (polynomial, grid, offset) = (new Random(2).Polynomial(3, 5), new DenseGrid(3, 5), field.RandomVector(3));
        var values = grid.Monomials.Select(node => new ModularPolynomial(field, polynomial).Evaluate([.. offset.Select((start, i) => field.Add(start, (uint)node[i]))])).ToArray();
        grid.Interpolate(field, values, offset);
        Assert.All(polynomial.Terms, term => Assert.Equal(field.Reduce(term.Coefficient), values[grid.IndexOf(term.Monomial)]));
    }

    [Theory]
    [InlineData(4, 5)]
    [InlineData(2, 3, 3)]
    [InlineData(2, 2, 2, 2)]
    public void General_equations_have_Bezouts_number_of_solutions(params int[] degrees)
    {
        var basis = new GroebnerBasis(field, degrees.Length);
        foreach (var degree in degrees)
        {
            Assert.Null(basis.CountSolutions());
            basis.Add(Monomial.UpToDegree(degrees.Length, degree).Select(monomial => (monomial, field.NextRandom())));
        }

        Assert.Equal(degrees.Aggregate((a, b) => a * b), basis.CountSolutions());
    }

    private uint[][] RandomMatrix(int rows, int columns) => [.. Enumerable.Range(0, rows).Select(_ => field.RandomVector(columns))];
}
