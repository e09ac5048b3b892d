using PolyGen.Symbolic.Numbers;

namespace PolyGen.Symbolic.Modular;

/// <summary>Gaussian elimination over a prime field, one row at a time.</summary>
internal sealed class RowEchelon(PrimeField field, int columnCount)
{
    // The row whose first non-zero entry, a 1, is in each column.
    private readonly uint[]?[] rowOfPivot = new uint[columnCount][];

    public int Rank { get; private set; }

    /// <summary>The columns without a pivot, in order.</summary>
    public IEnumerable<int> FreeColumns => Enumerable.Range(0, columnCount).Where(column => rowOfPivot[column] is null);

    public static RowEchelon Of(PrimeField field, int columnCount, IEnumerable<uint[]> rows)
    {
        var echelon = new RowEchelon(field, columnCount);
        foreach (var row in rows.TakeWhile(_ => echelon.Rank < columnCount))
        {
            echelon.Add(row);
        }

        return echelon;
    }

    /// <summary>Adds a copy of a row, and tells whether it is independent of the rows before it.</summary>
    public bool Add(uint[] row)
    {
        row = (uint[])row.Clone();
        for (var column = 0; column < columnCount; column++)
        {
            if (row[column] == 0)
            {
                continue;
            }

            if (rowOfPivot[column] is { } pivotRow)
            {
                field.AddMultiple(row, field.Negate(row[column]), pivotRow, column);
                continue;
            }

            field.Scale(row, field.Invert(row[column]));
            rowOfPivot[column] = row;
            Rank++;
            return true;
        }

        return false;
    }

    /// <summary>The null vector that is 1 in one free column and 0 in the others.</summary>
    public uint[] NullVector(int freeColumn)
    {
        var vector = new uint[columnCount];
        vector[freeColumn] = 1;
        for (var column = freeColumn - 1; column >= 0; column--)
        {
            if (rowOfPivot[column] is { } row)
            {
                vector[column] = field.Negate(ModularMatrix.Dot(field, row, vector, column + 1));
            }
        }

        return vector;
    }

    /// <summary>The basis of the null space that the reduced echelon form gives, which is the same modulo almost every prime.</summary>
    public uint[][] NullSpace() => [.. FreeColumns.Select(NullVector)];
}
