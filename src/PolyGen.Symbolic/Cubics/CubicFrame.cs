using PolyGen.Symbolic.Modular;
using PolyGen.Symbolic.Numbers;
using PolyGen.Symbolic.Parametric;
using PolyGen.Symbolic.Polynomials;

namespace PolyGen.Symbolic.Cubics;

/// <summary>Coordinates in which a cubic's features are near the origin and about 1 in size, so that lengths and angles there measure conditioning.</summary>
internal sealed class CubicFrame
{
    /// <summary>The bits to which irrational data are found.</summary>
    public const int Precision = 160;

    // Fewer, so that what should be zero is.
    private const int KeptBits = 120;
    private const int MaxIntegerBits = 30;

    private readonly Rational[] centre;
    private readonly Rational unit;

    public CubicFrame(Polynomial equation)
    {
        if (equation.Degree != 3 || equation.VariableCount < 2)
        {
            throw new ArgumentException("The equation must have degree 3, in two or more variables.", nameof(equation));
        }

        (centre, unit) = ([.. MapFrame.Centre(equation)], 1);
        var (plain, centred) = (Reach(equation), Reach(equation.Compose(FromFrame)));
        var isShifted = plain is not null && !(centred + 2 >= plain);
        centre = Array.ConvertAll(centre, coordinate => !isShifted ? 0 : centred is { } exponent ? coordinate.Round(2 - exponent) : coordinate);
        unit = Rational.PowerOfTwo((isShifted ? centred : plain) ?? 0);

        var local = equation.Compose(FromFrame).PrimitivePart();
        Form = (local * Rational.PowerOfTwo(-local.Terms.Max(term => term.Coefficient.Exponent))).Homogenize(3);
    }

    /// <summary>The cubic in these coordinates and a weight, with coefficients up to about 1.</summary>
    public Polynomial Form { get; }

    public int Dimension => centre.Length;

    /// <summary>The given coordinates, in the frame's.</summary>
    public Polynomial[] FromFrame => [.. Forms.Variables(Dimension).Zip(centre, (variable, shift) => (variable * unit) + Polynomial.Constant(Dimension, shift))];

    /// <summary>The frame's coordinates, in the given ones.</summary>
    public Polynomial[] ToFrame => [.. Forms.Variables(Dimension).Zip(centre, (variable, shift) => (variable - Polynomial.Constant(Dimension, shift)) * (1 / unit))];

    public static Rational Round(Rational value) => value.Round(KeptBits);

    public static Polynomial Round(Polynomial polynomial) => new(polynomial.VariableCount, polynomial.Terms.Select(term => term with { Coefficient = Round(term.Coefficient) }));

    /// <summary>The map, into the given coordinates, that has these homogeneous coordinates in the frame. Its coefficients are small integers, or else near 1.</summary>
    public ParametricMap ToMap(Polynomial[] point)
    {
        // Parameters of zero are what people try first, so they must not be a pole or a base point.
        var (count, random) = (point[0].VariableCount, PrimeField.Sequence().First());
        var least = point[Dimension].Terms.Max(term => term.Coefficient.Abs()) * Rational.PowerOfTwo(-30);
        var start = Enumerable.Range(0, int.MaxValue).Select(trial => random.SmallVector(count, (trial + 7) / 8)).First(trial => point[Dimension].Evaluate(trial).Abs() > least);
        point = Array.ConvertAll(point, form => form.Translate(start));

        var weight = point[Dimension];
        var integers = Integers.Primitive([.. point.SelectMany(form => form.Terms).Select(term => term.Coefficient).Prepend(weight.LeadingCoefficient)]);
        var scale = integers.Max(Integers.BitLength) <= MaxIntegerBits
            ? integers[0] / weight.LeadingCoefficient.Abs()
            : Rational.PowerOfTwo(-weight.Terms.Max(term => term.Coefficient.Exponent)) * weight.LeadingCoefficient.Sign;
        return new ParametricMap(weight.VariableCount, FromFrame.Select(coordinate => new RationalFunction(coordinate.Homogenize(1).Compose(point) * scale, weight * scale)));
    }

    /// <summary>The equation, in the given coordinates, of the hyperplane through some points of the frame. None if that is the one at infinity.</summary>
    public IEnumerable<Polynomial> PlaneThrough(Rational[][] points)
    {
        var normal = RationalNullSpace.Of([.. Forms.Span(points, Forms.Variables(points.Length))])[0];
        var plane = Forms.Combine(normal, [.. ToFrame, Polynomial.Constant(Dimension, 1)]);
        return plane.IsConstant ? [] : [plane * (1 / plane.Terms.Where(term => term.Monomial.Degree == 1).OrderByDescending(term => term.Coefficient.Abs()).First().Coefficient)];
    }

    /// <summary>The binary logarithm of the distance beyond which the cubic terms outweigh the others; null if there are no others.</summary>
    private static int? Reach(Polynomial equation)
    {
        var top = equation.Terms.Where(term => term.Monomial.Degree == 3).Max(term => term.Coefficient.Abs());
        return equation.Terms.Where(term => term.Monomial.Degree < 3).Max(term => (int?)((term.Coefficient / top).Exponent / (3 - term.Monomial.Degree)));
    }
}
