using System.Numerics;
using System.Runtime.CompilerServices;

namespace PolyGen.LinearAlgebra;

/// <summary>Views of doubles as vectors, with no bounds check.</summary>
internal static class Lanes
{
    /// <summary>How many of so many values fill whole vectors.</summary>
    public static int Vectorised(int length) => Vector.IsHardwareAccelerated ? length & -Vector<double>.Count : 0;

    public static ref Vector<double> Block(ref double start, nint index) => ref Unsafe.As<double, Vector<double>>(ref Unsafe.Add(ref start, index));
}
