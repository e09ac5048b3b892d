using System.Buffers;
using PolyGen.LinearAlgebra;

namespace PolyGen.Meshes;

/// <summary>A vertex's identity: its parameters, or for an implicit surface its position.</summary>
internal readonly record struct Site(double A, double B, double C = 0)
{
    public static Site Between(Site from, Site to, double share) =>
        new(from.A + (share * (to.A - from.A)), from.B + (share * (to.B - from.B)), from.C + (share * (to.C - from.C)));

    /// <summary>A fixed order, so that an edge is treated alike from both of its sides.</summary>
    public bool Precedes(Site other) => A != other.A ? A < other.A : B != other.B ? B < other.B : C < other.C;
}

/// <summary>Writes an indexed mesh into a caller's buffers as far as it fits, and counts all of it. Vertices at one site are shared.</summary>
internal ref struct MeshBuffer
{
    private const int MaxVertices = 1 << 23;

    private readonly Span<double> vertices;
    private readonly Span<int> indices;
    private readonly Span<double> parameters;
    private readonly int parameterCount;
    private readonly double chordError;
    private PooledList<Site> sites;
    private int[] slots;
    private int mask = 1023;
    private int indexCount;

    public MeshBuffer(double chordError, Span<double> vertices, Span<int> indices, Span<double> parameters, int parameterCount)
    {
        if (!(chordError > 0))
        {
            throw new ArgumentOutOfRangeException(nameof(chordError), chordError, "The chord error must be a positive distance.");
        }

        this.vertices = vertices;
        this.indices = indices;
        this.parameters = parameters;
        (this.parameterCount, this.chordError, slots) = (parameterCount, chordError, EmptySlots(mask));
    }

    public readonly MeshSize Size => new(sites.Count, indexCount);

    /// <summary>Appends the index of a vertex, and the vertex itself if it is new.</summary>
    public void Add(Site site, scoped ReadOnlySpan<double> position)
    {
        ref var slot = ref Slot(site);
        var index = slot < 0 ? slot = sites.Count : slot;
        if (indexCount++ < indices.Length)
        {
            indices[indexCount - 1] = index;
        }

        if (index < sites.Count)
        {
            return;
        }

        sites.Add(index < MaxVertices ? site : throw TooFine(chordError));
        Put(vertices, index, position);
        Put(parameters, index, ((ReadOnlySpan<double>)[site.A, site.B]).Slice(0, parameterCount));
        if (2 * sites.Count > mask)
        {
            ArrayPool<int>.Shared.Return(slots);
            slots = EmptySlots(mask = (4 * mask) + 3);
            for (var i = 0; i < sites.Count; i++)
            {
                Slot(sites.Items[i]) = i;
            }
        }
    }

    public readonly void Dispose()
    {
        ArrayPool<int>.Shared.Return(slots);
        sites.Dispose();
    }

    private readonly ref int Slot(Site site)
    {
        var hash = unchecked((((((ulong)Bits(site.A) * 0x9E3779B97F4A7C15) ^ (ulong)Bits(site.B)) * 0xBF58476D1CE4E5B9) ^ (ulong)Bits(site.C)) * 0x94D049BB133111EB);
        var position = (int)(hash >> 33) & mask;
        while (slots[position] >= 0 && sites.Items[slots[position]] != site)
        {
            position = (position + 1) & mask;
        }

        return ref slots[position];

        // The shift spreads the high bits, the only ones in which short binary fractions differ.
        static long Bits(double value) => BitConverter.DoubleToInt64Bits(value + 0.0) is var bits ? bits ^ (bits >> 32) : 0;
    }

    private static ArgumentOutOfRangeException TooFine(double chordError) =>
        new(nameof(chordError), chordError, $"The mesh needs more than {MaxVertices} vertices. Allow a larger chord error.");

    private static int[] EmptySlots(int mask)
    {
        var slots = ArrayPool<int>.Shared.Rent(mask + 1);
        slots.AsSpan(0, mask + 1).Fill(-1);
        return slots;
    }

    private static void Put(Span<double> buffer, int index, scoped ReadOnlySpan<double> values)
    {
        if ((index + 1L) * values.Length <= buffer.Length)
        {
            values.CopyTo(buffer.Slice(index * values.Length));
        }
    }
}
