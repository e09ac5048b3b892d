using System.Buffers;

namespace PolyGen.LinearAlgebra;

/// <summary>A list that starts in the caller's stack space and grows into pooled arrays.</summary>
internal ref struct PooledList<T>(Span<T> stack)
    where T : struct
{
    private Span<T> storage = stack;
    private T[]? rented;

    public int Count { get; set; }

    public readonly Span<T> Items => storage.Slice(0, Count);

    public void Add(T item)
    {
        if (Count == storage.Length)
        {
            var larger = ArrayPool<T>.Shared.Rent(Math.Max(64, 2 * Count));
            storage.CopyTo(larger);
            Dispose();
            storage = rented = larger;
        }

        storage[Count++] = item;
    }

    /// <summary>Shell's sort, since spans have none of their own on .NET Standard 2.0.</summary>
    public readonly void SortBy(Func<T, double> key)
    {
        for (var gap = Count / 2; gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11)
        {
            for (var next = gap; next < Count; next++)
            {
                for (var i = next; i >= gap && key(storage[i]) < key(storage[i - gap]); i -= gap)
                {
                    (storage[i], storage[i - gap]) = (storage[i - gap], storage[i]);
                }
            }
        }
    }

    /// <summary>Writes as many as fit, and returns how many there are.</summary>
    public readonly int CopyTo(Span<T> destination)
    {
        Items.Slice(0, Math.Min(Count, destination.Length)).CopyTo(destination);
        return Count;
    }

    public readonly void Dispose()
    {
        if (rented is not null)
        {
            ArrayPool<T>.Shared.Return(rented);
        }
    }
}
