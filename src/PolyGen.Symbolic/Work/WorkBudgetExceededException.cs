namespace PolyGen.Symbolic.Work;

/// <summary>A computation needs more operations than its <see cref="WorkBudget"/> allows.</summary>
public sealed class WorkBudgetExceededException : Exception
{
    internal WorkBudgetExceededException(long limit, double needed)
        : base(FormattableString.Invariant($"The computation needs more than the budget of {limit} operations."))
    {
        Limit = limit;
        Needed = needed;
    }

    /// <summary>The budget.</summary>
    public long Limit { get; }

    /// <summary>A lower bound on the operations that the computation needs.</summary>
    public double Needed { get; }
}
