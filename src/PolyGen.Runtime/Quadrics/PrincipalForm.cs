using PolyGen.LinearAlgebra;

namespace PolyGen.Quadrics;

/// <summary>
/// A quadric in orthonormal coordinates y: Σ (Squares[i] yᵢ² + 2 Slopes[i] yᵢ) + Constant. What is no more than
/// rounding error is exactly zero, and at most one axis, <see cref="Rise"/>, has a slope without a square.
/// </summary>
internal readonly ref struct PrincipalForm
{
    private const double Noise = 64 * Doubles.Epsilon;

    /// <summary>The coefficients are graded and lexicographic.</summary>
    public PrincipalForm(ReadOnlySpan<double> coefficients, int n, Span<double> storage)
    {
        Axes = storage.Slice(0, n * n);
        Squares = storage.Slice(n * n, n);
        Slopes = storage.Slice((n * n) + n, n);
        var matrix = storage.Slice((n * n) + (2 * n), n * n);
        var scale = Doubles.MaxAbs(coefficients.Slice(1)) is var largest and > 0 ? largest : 1;
        for (int i = 0, term = n + 1; i < n; i++)
        {
            for (var j = i; j < n; j++)
            {
                matrix[(i * n) + j] = matrix[(j * n) + i] = coefficients[term++] / scale / (i == j ? 1 : 2);
            }
        }

        var size = Doubles.MaxAbs(matrix);
        SymmetricEigen.Diagonalize(matrix, n, Axes);
        (Constant, Rise) = (coefficients[0] / scale, -1);
        var (magnitude, reach) = (Math.Abs(Constant), 0.0);
        for (var i = 0; i < n; i++)
        {
            Squares[i] = Math.Abs(matrix[(i * n) + i]) > Noise * size ? matrix[(i * n) + i] : 0;
            Slopes[i] = Doubles.Dot(Axes.Slice(i * n, n), coefficients.Slice(1)) / scale / 2;
            reach += Squares[i] == 0 ? 0 : Math.Abs(Slopes[i] / Squares[i]);
            Rise = Squares[i] == 0 ? Gather(i, Rise) : Rise;
        }

        // An error in the matrix reaches the slopes through the distance to the centre, and the constant through its square.
        if (Rise >= 0 && Math.Abs(Slopes[Rise]) <= Noise * size * reach)
        {
            (Slopes[Rise], Rise) = (0, -1);
        }

        var centred = ConstantWithout(-1);
        CentredConstant = Math.Abs(centred) > Noise / 8 * (magnitude + (size * reach * reach)) ? centred : 0;
    }

    /// <summary>The direction of each y, as rows.</summary>
    public Span<double> Axes { get; }

    public Span<double> Squares { get; }

    public Span<double> Slopes { get; }

    public double Constant { get; }

    /// <summary>The axis of a paraboloid or the normal of a plane; otherwise -1.</summary>
    public int Rise { get; }

    /// <summary>The value at the centre.</summary>
    public double CentredConstant { get; }

    public static int StorageFor(int n) => 2 * n * (n + 1);

    public double CentreOf(int axis) => Squares[axis] == 0 ? 0 : -Slopes[axis] / Squares[axis];

    /// <summary>The constant when every axis but one is measured from its centre.</summary>
    public double ConstantWithout(int axis)
    {
        var constant = Constant;
        for (var i = 0; i < Squares.Length; i++)
        {
            constant += i == axis ? 0 : Slopes[i] * CentreOf(i);
        }

        return constant;
    }

    public QuadricKind Classify()
    {
        // Signs are counted against the constant, so that an ellipsoid has only positive squares.
        var (positive, negative, n) = (0, 0, Squares.Length);
        foreach (var square in Squares)
        {
            var sign = Math.Sign(square) * (CentredConstant > 0 ? -1 : 1);
            (positive, negative) = (positive + (sign > 0 ? 1 : 0), negative + (sign < 0 ? 1 : 0));
        }

        var (rank, isDefinite) = (positive + negative, positive * negative == 0);
        var (inPlane, inSpace) = (Rise >= 0, CentredConstant == 0, rank) switch
        {
            (true, _, 0) => (QuadricKind.Line, QuadricKind.Plane),
            (true, _, 1) => (QuadricKind.Parabola, QuadricKind.ParabolicCylinder),
            (true, _, _) => (default, isDefinite ? QuadricKind.EllipticParaboloid : QuadricKind.HyperbolicParaboloid),
            (_, true, 1) => (QuadricKind.DoubleLine, QuadricKind.DoublePlane),
            (_, true, _) when isDefinite => (QuadricKind.Point, rank == n ? QuadricKind.Point : rank == n - 1 ? QuadricKind.Line : QuadricKind.Flat),
            (_, true, _) => (QuadricKind.IntersectingLines, rank == 2 ? QuadricKind.IntersectingPlanes : QuadricKind.Cone),
            _ when positive == 0 => (QuadricKind.Empty, QuadricKind.Empty),
            (_, _, 1) => (QuadricKind.ParallelLines, QuadricKind.ParallelPlanes),
            _ when isDefinite => (QuadricKind.Ellipse, rank == n ? QuadricKind.Ellipsoid : QuadricKind.EllipticCylinder),
            _ => (QuadricKind.Hyperbola, rank < n ? QuadricKind.HyperbolicCylinder : positive == 1 ? QuadricKind.HyperboloidOfTwoSheets : QuadricKind.HyperboloidOfOneSheet),
        };
        return n == 2 ? inPlane : inSpace;
    }

    /// <summary>Turns two axes that have no square so that the later one takes all of their slope, and returns it.</summary>
    private int Gather(int axis, int earlier)
    {
        var n = Squares.Length;
        if (earlier >= 0 && Doubles.Norm([Slopes[axis], Slopes[earlier]]) is var length and > 0)
        {
            var (cosine, sine) = (Slopes[axis] / length, Slopes[earlier] / length);
            for (var k = 0; k < n; k++)
            {
                var (a, b) = (Axes[(axis * n) + k], Axes[(earlier * n) + k]);
                (Axes[(axis * n) + k], Axes[(earlier * n) + k]) = ((cosine * a) + (sine * b), (cosine * b) - (sine * a));
            }

            (Slopes[axis], Slopes[earlier]) = (length, 0);
        }

        return axis;
    }
}
