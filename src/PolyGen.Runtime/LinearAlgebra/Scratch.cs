using System.Buffers;

namespace PolyGen.LinearAlgebra;

/// <summary>Uninitialised working memory: the caller's stack space or, for what is too large for that, a pooled array.</summary>
internal ref struct Scratch
{
    private const int StackLimit = 8192;

    private readonly double[]? rented;
    private Span<double> free;

    public Scratch(Span<double> stack, int size) => free = stack.Length >= size ? stack : rented = ArrayPool<double>.Shared.Rent(size);

    /// <summary>How much stack space to pass to the constructor.</summary>
    public static int OnStack(int size) => size <= StackLimit ? size : 0;

    public Span<double> Take(int length)
    {
        var taken = free.Slice(0, length);
        free = free.Slice(length);
        return taken;
    }

    public readonly void Dispose()
    {
        if (rented is not null)
        {
            ArrayPool<double>.Shared.Return(rented);
        }
    }
}
