using System.ComponentModel;
using PolyGen.Implicitization;
using PolyGen.Inversion;

namespace PolyGen.Shapes;

/// <summary>What the build found out about a rational map, or about all members of a family of them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MapLayout
{
    /// <summary>Monomials are given as their exponents in the local parameters, one monomial after another.</summary>
    /// <param name="parameters">The parameters.</param>
    /// <param name="dimension">The number of coordinates.</param>
    /// <param name="support">The monomials of the numerators and the denominator.</param>
    /// <param name="planeBasis">The monomials of the moving planes; empty if there are none.</param>
    /// <param name="planeCount">How many moving planes a general member has.</param>
    /// <param name="implicitBasis">The monomials, by degree, of the moving quadrics that give a member's equation; empty if they are not needed.</param>
    public MapLayout(ParameterSpace parameters, int dimension, int[] support, int[] planeBasis, int planeCount, int[] implicitBasis)
    {
        (Parameters, Dimension) = (parameters, dimension);
        Support = new MonomialSet(parameters.Count, support);
        Degree = Support.TotalDegree();
        Charts = Chart.Cover(Support, parameters.IsBounded);
        Planes = planeBasis.Length == 0 ? null : new PlaneLayout(new MonomialSet(parameters.Count, planeBasis), Support, dimension, planeCount);
        Quadrics = implicitBasis.Length == 0 ? null : new QuadricLayout(new MonomialSet(parameters.Count, implicitBasis), Support, dimension);

        var products = Support.Times(Support, out var indices);
        var means = Enumerable.Range(0, products.Count).Select(product => Product(i => Mean(parameters.Reference(i), products[product, i]))).ToArray();
        Gram = Array.ConvertAll(indices, index => means[index]);
        Reach = [.. Enumerable.Range(0, Support.Count).Select(term => Product(i => Power(Math.Max(-parameters.Reference(i).Lower, parameters.Reference(i).Upper), Support[term, i])))];

        double Product(Func<int, double> factor) => Enumerable.Range(0, parameters.Count).Aggregate(1.0, (product, i) => product * factor(i));
    }

    internal ParameterSpace Parameters { get; }

    internal int Dimension { get; }

    internal MonomialSet Support { get; }

    internal int Degree { get; }

    internal Chart[] Charts { get; }

    internal PlaneLayout? Planes { get; }

    internal QuadricLayout? Quadrics { get; }

    /// <summary>The mean of each product of two monomials over the reference box.</summary>
    internal double[] Gram { get; }

    /// <summary>The largest magnitude of each monomial on the reference box.</summary>
    internal double[] Reach { get; }

    private static double Mean((double Lower, double Upper) interval, int power) =>
        Enumerable.Range(0, power + 1).Sum(k => Power(interval.Lower, k) * Power(interval.Upper, power - k)) / (power + 1);

    // Math.Pow may differ in the last bit between platforms.
    private static double Power(double value, int power) => Enumerable.Repeat(value, power).Aggregate(1.0, (product, factor) => product * factor);
}
