using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using PolyGen.LinearAlgebra;

namespace PolyGen.Shapes;

/// <summary>The argument checks of generated code. Each throws an <see cref="ArgumentException"/> that names the argument and the cause.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Arguments
{
    /// <summary>Requires a span to be as long as the first one of its call.</summary>
    public static void SameLength(int length, string name, int firstLength, string firstName)
    {
        if (length != firstLength)
        {
            Fail(name, $"'{name}' has {length} values but '{firstName}' has {firstLength}. Slice the spans to one length.");
        }
    }

    /// <summary>Requires a span to have room for a result.</summary>
    public static void Room(int length, string name, int needed)
    {
        if (length < needed)
        {
            Fail(name, $"'{name}' has room for {length} values but needs {needed}.");
        }
    }

    /// <summary>Requires an output not to overlap another output.</summary>
    public static void Apart(ReadOnlySpan<double> output, string name, ReadOnlySpan<double> other, string otherName)
    {
        if (output.Overlaps(other))
        {
            Fail(name, $"'{name}' overlaps '{otherName}'. Give each output its own memory.");
        }
    }

    /// <summary>Requires an output to be an input exactly, or not to overlap it.</summary>
    public static void ApartOrSame(ReadOnlySpan<double> output, string name, ReadOnlySpan<double> input, string inputName)
    {
        if (output.Overlaps(input, out var offset) && offset != 0)
        {
            Fail(name, $"'{name}' partly overlaps '{inputName}'. Pass the very same span, or separate memory.");
        }
    }

    /// <summary>Requires a tolerance to be a distance, or NaN for the default.</summary>
    public static void Tolerance(double value, string name)
    {
        if (value < 0)
        {
            FailNegative(value, name);
        }
    }

    /// <summary>Requires a coefficient to be finite.</summary>
    public static void Finite(double value, string name)
    {
        if (!Doubles.IsFinite(value))
        {
            Fail(name, $"'{name}' is {value}. A coefficient must be finite.");
        }
    }

    /// <summary>Requires one finite coefficient for each monomial, and returns them.</summary>
    public static ReadOnlySpan<double> Coefficients(ReadOnlySpan<double> values, string name, int count, string monomials)
    {
        if (values.Length != count)
        {
            Fail(name, $"'{name}' has {values.Length} coefficients but needs {count}, for {monomials}.");
        }

        for (var i = 0; i < values.Length; i++)
        {
            if (!Doubles.IsFinite(values[i]))
            {
                Fail(name, $"'{name}[{i}]' is {values[i]}. A coefficient must be finite.");
            }
        }

        return values;
    }

    /// <summary>Requires the size of a denominator, or a number that any overflow spoils, to be finite and not zero.</summary>
    public static void Member(double value, string name)
    {
        if (value == 0)
        {
            Fail(name, $"With the values given, a denominator is zero everywhere. Check '{name}' and the arguments before it.");
        }

        if (!Doubles.IsFinite(value))
        {
            Fail(name, $"With the values given, a coefficient of the shape overflows. Use smaller ones.");
        }
    }

    /// <summary>Requires the coefficients of an equation not to be all zero.</summary>
    public static void NotAllZero(ReadOnlySpan<double> values, string name)
    {
        if (Doubles.MaxAbs(values) == 0)
        {
            Fail(name, $"Every value of '{name}' is zero, so the equation holds everywhere.");
        }
    }

    [DoesNotReturn]
    private static void Fail(string name, FormattableString message) => throw new ArgumentException(FormattableString.Invariant(message), name);

    [DoesNotReturn]
    private static void FailNegative(double value, string name) =>
        throw new ArgumentOutOfRangeException(name, value, "The tolerance is a distance, so it cannot be negative. Leave it out for the default.");
}
