using PolyGen.LinearAlgebra;

namespace PolyGen.Cells;

/// <summary>A point of the projective plane, by its weights on a triangle's vertices.</summary>
internal readonly record struct Barycentric(double A, double B, double C)
{
    public static Barycentric First => new(1, 0, 0);

    public static Barycentric Second => new(0, 1, 0);

    public static Barycentric Third => new(0, 0, 1);

    public double Weight => A + B + C;

    public double Length => Doubles.Norm([A, B, C]);

    public static Barycentric operator +(Barycentric p, Barycentric q) => new(p.A + q.A, p.B + q.B, p.C + q.C);

    public static Barycentric operator *(double factor, Barycentric p) => new(factor * p.A, factor * p.B, factor * p.C);

    public double Dot(Barycentric other) => (A * other.A) + (B * other.B) + (C * other.C);

    public Barycentric Cross(Barycentric other) => new((B * other.C) - (C * other.B), (C * other.A) - (A * other.C), (A * other.B) - (B * other.A));
}

/// <summary>A polynomial on a triangle, by its Bernstein coefficients: listed by the power of the third weight, and then of the second.</summary>
internal readonly ref struct TernaryForm(ReadOnlySpan<double> coefficients)
{
    private readonly ReadOnlySpan<double> coefficients = coefficients;

    /// <summary>The blossom, whose arguments are as many as the degree. It is scaled so that the largest coefficient is 1.</summary>
    public double At(params ReadOnlySpan<Barycentric> points)
    {
        Span<double> net = stackalloc double[coefficients.Length];
        coefficients.CopyTo(net);
        Doubles.Divide(net, Doubles.MaxAbs(coefficients));
        for (var degree = points.Length; degree > 0; degree--)
        {
            var point = points[degree - 1];
            for (int k = 0, row = 0, next = 0; k < degree; row += degree + 1 - k++)
            {
                for (var j = 0; j < degree - k; j++)
                {
                    net[next++] = (point.A * net[row + j]) + (point.B * net[row + j + 1]) + (point.C * net[row + degree + 1 - k + j]);
                }
            }
        }

        return net[0];
    }

    /// <summary>The line that is left of a cubic's blossom with two arguments given, or of a conic's with the first alone.</summary>
    public Barycentric Polar(Barycentric p, Barycentric q) => coefficients.Length == 6
        ? new(At(p, Barycentric.First), At(p, Barycentric.Second), At(p, Barycentric.Third))
        : new(At(p, q, Barycentric.First), At(p, q, Barycentric.Second), At(p, q, Barycentric.Third));

    /// <summary>Where the tangents at the first two vertices meet, on the third's side. This is the vertex of equation (99) of Bajaj and Gillette (2010).</summary>
    public Barycentric Apex() => Polar(Barycentric.First, Barycentric.First).Cross(Polar(Barycentric.Second, Barycentric.Second)) is var apex ? (apex.C < 0 ? -1 : 1) / apex.Length * apex : default;
}
