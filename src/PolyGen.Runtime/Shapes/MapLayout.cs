using System.ComponentModel;
using PolyGen.Bernstein;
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
    /// <param name="fitsInverse">Whether each member needs an approximate inverse, in place of a closed form.</param>
    public MapLayout(ParameterSpace parameters, int dimension, int[] support, int[] planeBasis, int planeCount, int[] implicitBasis, bool fitsInverse)
    {
        (Parameters, Dimension) = (parameters, dimension);
        Support = new MonomialSet(parameters.Count, support);
        Degree = Support.TotalDegree();
        Charts = Chart.Cover(Support, parameters.IsBounded);
        Planes = planeBasis.Length == 0 ? null : new PlaneLayout(new MonomialSet(parameters.Count, planeBasis), Support, dimension, planeCount);
        Quadrics = implicitBasis.Length == 0 ? null : new QuadricLayout(new MonomialSet(parameters.Count, implicitBasis), Support, dimension);
        Fit = fitsInverse ? new FitLayout(parameters, Support) : null;
        Net = parameters.IsBounded ? new NetLayout(parameters, Support, Charts[0]) : null;

        var products = Support.Times(Support, out var indices);
        var means = Enumerable.Range(0, products.Count).Select(product => parameters.Mean(products, product)).ToArray();
        Gram = Array.ConvertAll(indices, index => means[index]);
        double[] farthest = [.. Enumerable.Range(0, parameters.Count).Select(i => Math.Max(-parameters.Reference(i).Lower, parameters.Reference(i).Upper))];
        Reach = Support.At(farthest);
    }

    internal ParameterSpace Parameters { get; }

    internal int Dimension { get; }

    internal MonomialSet Support { get; }

    internal int Degree { get; }

    internal Chart[] Charts { get; }

    internal PlaneLayout? Planes { get; }

    internal FitLayout? Fit { get; }

    /// <summary>For a shape with a domain, its control net.</summary>
    internal NetLayout? Net { get; }

    internal QuadricLayout? Quadrics { get; }

    /// <summary>The mean of each product of two monomials over the reference box.</summary>
    internal double[] Gram { get; }

    /// <summary>The largest magnitude of each monomial on the reference box.</summary>
    internal double[] Reach { get; }
}
