namespace PolyGen.Symbolic.Work;

/// <summary>A computation is too large for the engine, whatever its <see cref="WorkBudget"/>.</summary>
public sealed class SizeLimitException : Exception
{
    internal SizeLimitException(FormattableString message)
        : base(FormattableString.Invariant(message))
    {
    }
}
