using PolyGen.LinearAlgebra;

namespace PolyGen.Bernstein;

/// <summary>Newton's method for the minimum of a convex Bernstein polynomial on the unit box, holding each coordinate that presses on a bound.</summary>
internal static class ConvexDescent
{
    private const int MaxIterations = 12;

    public static (double Value, bool IsConverged) Run(ReadOnlySpan<double> coefficients, ReadOnlySpan<int> degrees, Span<double> point)
    {
        var n = degrees.Length;
        var size = Math.Max(3 * coefficients.Length, (int)Doubles.Power(3, n));
        using var scratch = new Scratch(stackalloc double[Scratch.OnStack(2 * size)], 2 * size);
        Span<double> first = scratch.Take(size), second = scratch.Take(size), step = stackalloc double[n];
        point.Fill(0.5);
        for (var iteration = 0; ; iteration++)
        {
            var jet = Differentiate(coefficients, degrees, point, first, second);
            var held = 0;
            for (var axis = 0; axis < n; axis++)
            {
                held |= degrees[axis] == 0 || Outward(point[axis]) * jet[Place(axis)] < 0 ? 1 << axis : 0;
            }

            if (iteration == MaxIterations || !Step(jet, point, held, step))
            {
                return (jet[0], false);
            }

            // Stopping at the first bound keeps the direction, which clamping would bend.
            var (share, gain) = (1.0, 0.0);
            for (var axis = 0; axis < n; axis++)
            {
                share = step[axis] == 0 ? share : Math.Min(share, ((step[axis] > 0 ? 1 : 0) - point[axis]) / step[axis]);
                gain += jet[Place(axis)] * step[axis] / 2;
            }

            for (var axis = 0; axis < n; axis++)
            {
                point[axis] = point[axis] + (share * step[axis]) is var moved && moved < 1e-14 ? 0 : moved > 1 - 1e-14 ? 1 : moved;
            }

            if (Doubles.MaxAbs(step) < 1e-6)
            {
                return (jet[0] + gain, true);
            }
        }
    }

    private static bool Step(ReadOnlySpan<double> jet, ReadOnlySpan<double> point, int held, Span<double> step)
    {
        var n = step.Length;
        Span<double> hessian = stackalloc double[n * n];
        for (var pressing = -1; pressing != 0; held |= pressing)
        {
            for (var a = 0; a < n; a++)
            {
                step[a] = ((held >> a) & 1) != 0 ? 0 : -jet[Place(a)];
                for (var b = 0; b <= a; b++)
                {
                    hessian[(a * n) + b] = (((held >> a) | (held >> b)) & 1) == 0 ? jet[Place(a) + Place(b)] : a == b ? 1 : 0;
                }
            }

            if (!Cholesky.Solve(hessian, step))
            {
                return false;
            }

            pressing = 0;
            for (var axis = 0; axis < n && pressing == 0; axis++)
            {
                pressing = Outward(point[axis]) * step[axis] > 0 ? 1 << axis : 0;
            }
        }

        return true;
    }

    /// <summary>The derivatives up to order 2 along each axis, with the first axis running fastest. Contracts the last axis first, whose slices are contiguous.</summary>
    private static Span<double> Differentiate(ReadOnlySpan<double> coefficients, ReadOnlySpan<int> degrees, scoped ReadOnlySpan<double> point, Span<double> first, Span<double> second)
    {
        var largest = 0;
        foreach (var degree in degrees)
        {
            largest = Math.Max(largest, degree);
        }

        Span<double> storage = stackalloc double[3 * (largest + 1)];
        var source = coefficients;
        var (slice, result) = (coefficients.Length, 0);
        for (var axis = degrees.Length - 1; axis >= 0; axis--)
        {
            var count = degrees[axis] + 1;
            var basis = storage.Slice(0, 3 * count);
            DeCasteljau.Basis(degrees[axis], point[axis], basis);
            slice /= count;
            var target = (axis % 2 == 0 ? first : second).Slice(0, result = 3 * source.Length / count);
            for (int block = 0, next = 0; block < source.Length; block += slice * count)
            {
                for (var order = 0; order < 3; order++, next += slice)
                {
                    Rows.Combine(basis.Slice(order * count, count), source.Slice(block), target.Slice(next, slice));
                }
            }

            source = target;
        }

        return first.Slice(0, result);
    }

    private static int Place(int axis) => axis == 0 ? 1 : 3 * Place(axis - 1);

    private static int Outward(double share) => share <= 0 ? -1 : share >= 1 ? 1 : 0;
}
