namespace PolyGen.Symbolic.Varieties;

/// <summary>A variety has no real parameterization of the kind asked for. The message is a clause that says why.</summary>
public sealed class NoParameterizationException : Exception
{
    internal NoParameterizationException(string reason)
        : base(reason)
    {
    }
}
