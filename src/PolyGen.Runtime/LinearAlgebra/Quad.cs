using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace PolyGen.LinearAlgebra;

/// <summary>Four doubles that are worked on at once, in one register where the framework allows.</summary>
internal readonly struct Quad
{
#if NET
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector256<double> lanes;

    [MethodImpl(Inline)]
    public Quad(double x, double y, double z, double w) => lanes = Vector256.Create(x, y, z, w);

    [MethodImpl(Inline)]
    private Quad(Vector256<double> lanes) => this.lanes = lanes;

    public double X => lanes[0];

    public double Y => lanes[1];

    public double Z => lanes[2];

    public double W => lanes[3];

    [MethodImpl(Inline)]
    public static Quad operator +(Quad a, Quad b) => new(a.lanes + b.lanes);

    [MethodImpl(Inline)]
    public static Quad operator -(Quad a, Quad b) => new(a.lanes - b.lanes);

    [MethodImpl(Inline)]
    public static Quad operator *(Quad a, double factor) => new(a.lanes * factor);

    // The portable forms also order NaN and signed zeros, at several times the cost.
    [MethodImpl(Inline)]
    public static Quad Min(Quad a, Quad b) => new(Avx.IsSupported ? Avx.Min(a.lanes, b.lanes) : Vector256.Min(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public static Quad Max(Quad a, Quad b) => new(Avx.IsSupported ? Avx.Max(a.lanes, b.lanes) : Vector256.Max(a.lanes, b.lanes));

    [MethodImpl(Inline)]
    public bool ExceedsAny(Quad other) => Vector256.GreaterThanAny(lanes, other.lanes);
#else
    public Quad(double x, double y, double z, double w) => (X, Y, Z, W) = (x, y, z, w);

    public double X { get; }

    public double Y { get; }

    public double Z { get; }

    public double W { get; }

    public static Quad operator +(Quad a, Quad b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z, a.W + b.W);

    public static Quad operator -(Quad a, Quad b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.W - b.W);

    public static Quad operator *(Quad a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor, a.W * factor);

    public static Quad Min(Quad a, Quad b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z), Math.Min(a.W, b.W));

    public static Quad Max(Quad a, Quad b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z), Math.Max(a.W, b.W));

    public bool ExceedsAny(Quad other) => X > other.X || Y > other.Y || Z > other.Z || W > other.W;
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Abs(Quad a) => Max(a, a * -1);
}

/// <summary>The least and the greatest value of each lane.</summary>
internal struct QuadRange(Quad first)
{
    public Quad Least = first;
    public Quad Most = first;

    public readonly Quad Magnitude => Quad.Max(Most, Least * -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Quad value)
    {
        Least = Quad.Min(Least, value);
        Most = Quad.Max(Most, value);
    }

    /// <summary>Whether some lane keeps farther from zero than its margin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Avoids(Quad margins) => Quad.Max(Least, Most * -1).ExceedsAny(margins);
}
