using PolyGen.LinearAlgebra;

namespace PolyGen.Cells;

/// <summary>
/// A cell placed in space. In grid coordinates every kind is the part of the unit box where some coordinates
/// are at least some others, and so is made of whole simplices of Kuhn's triangulation.
/// </summary>
internal sealed class CellFrame
{
    private readonly int dimension;
    private readonly double[] vertices;
    private readonly double[] inverse;
    private readonly double slack;

    /// <summary>The placement is the vertices, and then the rows of the matrix that takes an offset from the first to the cell's coordinates.</summary>
    public CellFrame(Cell cell, ReadOnlySpan<double> placement)
    {
        var m = dimension = cell == Cell.Triangle ? 2 : 3;
        vertices = placement.Slice(0, m * (m + 1)).ToArray();
        inverse = placement.Slice(m * (m + 1)).ToArray();
        Orders = cell switch { Cell.Cube => [], Cell.Tetrahedron => [(0, 1), (1, 2)], Cell.Pyramid => [(0, 2), (1, 2)], _ => [(0, 1)] };
        slack = 1e-10 + (16 * Doubles.Epsilon * Doubles.MaxAbs(vertices) * Doubles.SumAbs(inverse));

        Span<double> edges = stackalloc double[m * m], determinant = stackalloc double[1];
        for (var axis = 0; axis < m; axis++)
        {
            var unit = new double[m];
            unit[axis] = 1;
            FromGrid(unit, edges.Slice(axis * m, m));
            Doubles.AddMultiple(edges.Slice(axis * m, m), -1, vertices);
        }

        Stretch = Doubles.Norm(edges);
        Doubles.Divide(edges, Stretch);
        Determinant.Find(edges, m, determinant);
        IsMirrored = determinant[0] < 0;
    }

    /// <summary>Each pair is a grid coordinate, and one that it must not be below.</summary>
    public (int Upper, int Lower)[] Orders { get; }

    /// <summary>A bound on the length of a unit step in grid coordinates.</summary>
    public double Stretch { get; }

    public bool IsMirrored { get; }

    public ReadOnlySpan<double> Vertices => vertices;

    /// <summary>Takes a point, or with <paramref name="isDirection"/> a direction, to the cell's coordinates.</summary>
    public void ToCell(ReadOnlySpan<double> point, bool isDirection, Span<double> local)
    {
        Span<double> offset = stackalloc double[dimension];
        point.Slice(0, dimension).CopyTo(offset);
        Doubles.AddMultiple(offset, isDirection ? 0 : -1, vertices);
        for (var axis = 0; axis < dimension; axis++)
        {
            local[axis] = Doubles.Dot(offset, inverse.AsSpan(axis * dimension));
        }
    }

    /// <summary>The faces belong to the cell, with room for rounding, so nothing slips between neighbours.</summary>
    public bool Contains(ReadOnlySpan<double> point)
    {
        Span<double> grid = stackalloc double[dimension];
        ToCell(point, isDirection: false, grid);
        var isInside = Doubles.AreFinite(grid) && Rows.Range(grid).Least >= -slack;
        for (var k = Orders.Length - 1; k >= 0; k--)
        {
            grid[Orders[k].Upper] += grid[Orders[k].Lower];
        }

        return isInside && Rows.Range(grid).Most <= 1 + slack;
    }

    public void FromGrid(ReadOnlySpan<double> grid, Span<double> point)
    {
        Span<double> local = stackalloc double[dimension];
        grid.Slice(0, dimension).CopyTo(local);
        foreach (var (upper, lower) in Orders)
        {
            local[upper] -= grid[lower];
        }

        for (var i = 0; i < dimension; i++)
        {
            point[i] = vertices[i];
            for (var axis = 0; axis < dimension; axis++)
            {
                point[i] += local[axis] * (vertices[((axis + 1) * dimension) + i] - vertices[i]);
            }
        }
    }

    /// <summary>Turns a gradient in space into that in grid coordinates.</summary>
    public void GradientToGrid(Span<double> gradient)
    {
        Span<double> local = stackalloc double[dimension];
        for (var axis = 0; axis < dimension; axis++)
        {
            local[axis] = Doubles.Dot(gradient, vertices.AsSpan((axis + 1) * dimension)) - Doubles.Dot(gradient, vertices);
        }

        local.CopyTo(gradient);
        foreach (var (upper, lower) in Orders)
        {
            gradient[lower] -= local[upper];
        }
    }

    /// <summary>Writes the placement of some vertices. False if they lie in a line or plane, to rounding error.</summary>
    public static bool Place(ReadOnlySpan<double> vertices, int m, Span<double> placement)
    {
        Span<double> edges = stackalloc double[m * m], others = stackalloc double[m * m];
        vertices.CopyTo(placement);
        for (var i = 0; i < edges.Length; i++)
        {
            edges[i] = vertices[m + i] - vertices[i % m];
        }

        // Each row is the height of one vertex over the others' face, divided by its squared length.
        for (var axis = 0; axis < m; axis++)
        {
            var height = 0.0;
            for (var k = 0; k < m; k++)
            {
                var row = others.Slice(k * m, m);
                edges.Slice((axis + 1 + k) % m * m, m).CopyTo(row);
                Doubles.Divide(row, height = Doubles.Orthogonalize(row, others.Slice(0, k * m)));
            }

            if (!(height > 64 * Doubles.Epsilon * Doubles.MaxAbs(vertices)))
            {
                return false;
            }

            Doubles.Divide(others.Slice((m - 1) * m), height);
            others.Slice((m - 1) * m).CopyTo(placement.Slice(vertices.Length + (axis * m)));
        }

        return Doubles.AreFinite(placement);
    }
}
