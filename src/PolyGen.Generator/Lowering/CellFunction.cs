using PolyGen.Generator.Ir;
using PolyGen.Generator.Models;
using PolyGen.Symbolic.Bases;
using static PolyGen.Generator.Ir.Formula;

namespace PolyGen.Generator.Lowering;

/// <summary>The function of an implicit patch at a point of space, in the Bernstein basis of its cell.</summary>
internal static class CellFunction
{
    public static Value At(CellModel cell, int coefficientCount, Value[] point)
    {
        var (m, coefficients) = (cell.Dimension, Given("given", 0, coefficientCount));
        var offset = Difference(point, Given("given", coefficientCount, m));
        Value[] local = [.. Enumerable.Range(0, m).Select(axis => Dot(Given("given", coefficientCount + (m * (m + 1 + axis)), m), offset))];
        if (cell.Basis is { } basis)
        {
            return BernsteinSum.Of(basis, coefficients, local);
        }

        // At the apex the levels below have no weight, so any finite quotient will do.
        var width = 1 - local[2];
        var divisor = Select(Abs(width) < Epsilon, 1, width);
        var (levels, first) = (new List<Value>(), 0);
        foreach (var level in PyramidBasis.Levels(cell.Degree))
        {
            levels.Add(BernsteinSum.Of(level, [.. coefficients.Skip(first)], [local[0] / divisor, local[1] / divisor]));
            first += level.Indices.Count;
        }

        return BernsteinSum.Of(new BernsteinBasis((1, cell.Degree)), levels, [local[2]]);
    }
}
