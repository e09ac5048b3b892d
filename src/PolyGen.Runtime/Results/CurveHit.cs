namespace PolyGen;

/// <summary>Where two plane curves meet.</summary>
/// <param name="S">The parameter on the curve that was asked.</param>
/// <param name="T">The parameter on the other curve.</param>
/// <param name="Kind">Whether this is a single point, or an end of a stretch that both curves share.</param>
public readonly record struct CurveHit(double S, double T, CurveHitKind Kind = CurveHitKind.Point);

/// <summary>The kinds of <see cref="CurveHit"/>.</summary>
public enum CurveHitKind
{
    /// <summary>The curves cross or touch.</summary>
    Point,

    /// <summary>The curves coincide from here to the next <see cref="OverlapEnd"/>.</summary>
    OverlapStart,

    /// <summary>They stop coinciding here.</summary>
    OverlapEnd,
}
