using PolyGen.LinearAlgebra;

namespace PolyGen.Runtime.Tests;

public class LinearAlgebraTests
{
    private readonly Random random = new(1);

    [Theory]
    [InlineData(10, 12, 10)]
    [InlineData(10, 12, 6)]
    [InlineData(30, 17, 9)]
    [InlineData(4, 5, 0)]
    public void Null_vectors_are_orthonormal_and_as_many_as_the_rank_leaves(int rows, int columns, int rank)
    {
        var basis = Sampling.Transpose(random.Rotation(columns)[..rank], columns);
        var matrix = Enumerable.Range(0, rows).Select(_ => random.Vector(rank)).Select(weights => Array.ConvertAll(basis, column => Sampling.Dot(weights, column))).ToArray();
        var storage = new double[columns * columns];
        Assert.Equal(columns - rank, NullSpace.Find([.. matrix.SelectMany(row => row)], columns, columns, 1e-13, storage, out _));

        var vectors = storage.Chunk(columns).Take(columns - rank).ToArray();
        Assert.All(vectors, vector => Assert.All(matrix.Concat(vectors), other => Assert.Equal(other == vector ? 1 : 0, Sampling.Dot(vector, other), 1e-13)));
    }

    [Fact]
    public void The_least_singular_value_is_bounded_from_below_and_closely()
    {
        double[] values = [3, 1, 1e-3, 1e-9];
        var (left, right) = (random.Rotation(7), random.Rotation(4));
        double[] matrix = [.. from j in Enumerable.Range(0, 4) from i in Enumerable.Range(0, 7) select values.Select((value, k) => value * left[k][i] * right[k][j]).Sum()];
        var r = new double[16];
        PivotedQR.Factor(matrix, 7, new int[4], r);
        Assert.InRange(PivotedQR.LeastSingularValue(r, 4, 4), 0.999e-9, 1.001e-9);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(2)]
    public void A_determinant_has_its_derivative_also_where_it_vanishes(double x)
    {
        // Vandermonde on 2, 5 and x: 3 (x - 2)(x - 5).
        var result = new double[2];
        Determinant.Find([1, 0, 2, 0, 4, 0, 1, 0, 5, 0, 25, 0, 1, 0, x, 1, x * x, 2 * x], 3, result);
        Assert.InRange(Sampling.Distance(result, [3 * (x - 2) * (x - 5), 3 * ((2 * x) - 7)]), 0, 1e-13);
    }
}
