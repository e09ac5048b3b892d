using PolyGen.Symbolic.Polynomials;
using PolyGen.Symbolic.Work;

namespace PolyGen.Generator.Members;

/// <summary>Keeps a shape quick to build for a user who wants only its values.</summary>
internal static class Analysis
{
    private const long UnaskedWork = 2_500_000_000;
    private const int UnaskedTerms = 160;
    private const string TooLong = "the analysis is long, and was not asked for; name the members that you need in Members to give it the whole work budget";

    /// <summary>Runs a computation, on a small share of the budget unless the members were asked for by name.</summary>
    public static T Analyse<T>(this TypeBuilder builder, Func<T> compute) => builder.NamesMembers ? compute()
        : WorkBudget.TryWithin(UnaskedWork, compute, out var result) ? result!
        : throw new UnavailableException(TooLong);

    /// <summary>The same for the first look at an equation, which is not even begun if the equation is large.</summary>
    public static T Analyse<T>(this TypeBuilder builder, Polynomial equation, Func<Polynomial, T> compute) =>
        builder.NamesMembers || equation.Terms.Count <= UnaskedTerms ? builder.Analyse(() => compute(equation)) : throw new UnavailableException(TooLong);
}
