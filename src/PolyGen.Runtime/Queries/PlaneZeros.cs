using PolyGen.Bernstein;
using PolyGen.LinearAlgebra;

namespace PolyGen.Queries;

/// <summary>A zero in the unit square or, with a positive size, a box in which the map is flat and not provably away from zero.</summary>
internal readonly record struct PlaneZero(double U, double V, double Width = 0, double Height = 0);

/// <summary>
/// The zeros of a Bézier map from the unit square to the plane, by de Casteljau subdivision until each box is empty or one-to-one.
/// A control point is four values: the two coordinates, the weight that divides them, and a depth that is divided likewise.
/// </summary>
internal struct PlaneZeros(int degreeU, int degreeV, double margin)
{
    private const int MaxDepth = 70;
    private const int QuickDepth = 24;
    private const int MaxBoxes = 200_000;
    private const int QuickBoxes = 300;

    private int boxes;

    /// <summary>Whether only u + v ≤ 1 counts.</summary>
    public bool IsTriangle { get; init; }

    /// <summary>The depths that count.</summary>
    public (double Least, double Most) Depths { get; set; } = (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Whether what lies deeper than a zero may be passed over.</summary>
    public bool KeepsNearest { get; init; }

    /// <summary>Whether to go on to flat boxes and report them, in place of giving up where the map is not one-to-one.</summary>
    public bool ReportsFlatBoxes { get; init; }

    /// <summary>A rectangle to leave out.</summary>
    public PlaneZero Skipped { get; init; }

    /// <summary>False if it gave up.</summary>
    public bool Find(scoped ReadOnlySpan<double> net, ref PooledList<PlaneZero> zeros) => Visit(net, new PlaneZero(0, 0, 1, 1), 0, ref zeros);

    private bool Visit(scoped ReadOnlySpan<double> net, PlaneZero box, int depth, ref PooledList<PlaneZero> zeros)
    {
        if ((IsTriangle && box.U + box.V > 1) || IsOutOfReach(net) || IsSkipped(box))
        {
            return true;
        }

        // The mean edges of the box. Multiplying by their adjugate makes the map near a multiple of the identity.
        var (right, top, last) = (4 * degreeU, net.Length - (4 * (degreeU + 1)), net.Length - 4);
        var (ux, uy) = (net[right] - net[0] + net[last] - net[top], net[right + 1] - net[1] + net[last + 1] - net[top + 1]);
        var (vx, vy) = (net[top] - net[0] + net[last] - net[right], net[top + 1] - net[1] + net[last + 1] - net[right + 1]);
        if (Separates(net, vy, -vx) || Separates(net, -uy, ux))
        {
            return true;
        }

        var sign = ux * vy > uy * vx ? 1 : -1;
        if (IsOneToOne(net, sign * vy, sign * -vx, sign * -uy, sign * ux) && Newton(net, box, ref zeros))
        {
            return true;
        }

        var (bendU, bendV) = (Bend(net, 4, degreeU, ux, uy), Bend(net, 4 * (degreeU + 1), degreeV, vx, vy));
        if (depth >= (ReportsFlatBoxes ? MaxDepth : QuickDepth) || ++boxes > (ReportsFlatBoxes ? MaxBoxes : QuickBoxes) || bendU + bendV <= margin * Math.Abs(net[2]))
        {
            zeros.Add(box);
            return ReportsFlatBoxes && boxes <= MaxBoxes;
        }

        var alongU = bendU > 1.5 * bendV || (1.5 * bendU > bendV && box.Width >= box.Height);
        using var scratch = new Scratch(stackalloc double[net.Length <= 256 ? 2 * net.Length : 0], 2 * net.Length);
        Span<double> first = scratch.Take(net.Length), second = scratch.Take(net.Length);
        DeCasteljau.Halve(net, alongU ? 4 : 4 * (degreeU + 1), alongU ? degreeU : degreeV, first, second);
        var half = alongU ? box with { Width = box.Width / 2 } : box with { Height = box.Height / 2 };
        var other = alongU ? half with { U = box.U + half.Width } : half with { V = box.V + half.Height };
        return KeepsNearest && second[last + 3] * first[2] < first[3] * second[last + 2]
            ? Visit(second, other, depth + 1, ref zeros) && Visit(first, half, depth + 1, ref zeros)
            : Visit(first, half, depth + 1, ref zeros) && Visit(second, other, depth + 1, ref zeros);
    }

    private readonly bool IsSkipped(PlaneZero box) => Skipped.Width > 0
        && box.U >= Skipped.U - box.Width && box.U <= Skipped.U + Skipped.Width && box.V >= Skipped.V - box.Height && box.V <= Skipped.V + Skipped.Height
        && ((box.Width < 1e-4 && box.Height < 1e-4) || (box.U >= Skipped.U && box.U + box.Width <= Skipped.U + Skipped.Width) || (box.V >= Skipped.V && box.V + box.Height <= Skipped.V + Skipped.Height));

    private readonly bool IsOutOfReach(ReadOnlySpan<double> net)
    {
        bool left = true, right = true, below = true, above = true, behind = true, beyond = true;
        var sign = net[2] < 0 ? -1 : 1;
        for (var i = 0; i + 3 < net.Length; i += 4)
        {
            var (x, y, weight, depth) = (net[i], net[i + 1], sign * net[i + 2], sign * net[i + 3]);
            var needed = margin * Math.Abs(weight);
            (left, right, below, above) = (left & (x < -needed), right & (x > needed), below & (y < -needed), above & (y > needed));
            (behind, beyond) = (behind & (weight > 0) & (depth < Depths.Least * weight), beyond & (weight > 0) & (depth > Depths.Most * weight));
        }

        return left | right | below | above | behind | beyond;
    }

    private readonly bool Separates(ReadOnlySpan<double> net, double x, double y)
    {
        var sign = (x * net[0]) + (y * net[1]) < 0 ? -1 : 1;
        var needed = margin * (Math.Abs(x) + Math.Abs(y));
        (x, y) = (sign * x, sign * y);
        for (var i = 0; i + 2 < net.Length; i += 4)
        {
            if (!((x * net[i]) + (y * net[i + 1]) > needed * Math.Abs(net[i + 2])))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether, after a linear map, all steps along u stay within 45° of one axis and all along v of the other.</summary>
    private readonly bool IsOneToOne(ReadOnlySpan<double> net, double a, double b, double c, double d)
    {
        var row = 4 * (degreeU + 1);
        var floor = 16 * margin * Math.Abs(net[2]) * (Math.Abs(a) + Math.Abs(b) + Math.Abs(c) + Math.Abs(d));
        for (var start = 0; start < net.Length; start += row)
        {
            for (var i = start; i < start + row; i += 4)
            {
                if ((i + 4 < start + row && !Leads(net[i + 4] - net[i], net[i + 5] - net[i + 1], a, b, c, d))
                    || (i + row < net.Length && !Leads(net[i + row] - net[i], net[i + row + 1] - net[i + 1], c, d, a, b)))
                {
                    return false;
                }
            }
        }

        return true;

        bool Leads(double x, double y, double p, double q, double r, double s) => (p * x) + (q * y) > Math.Abs((r * x) + (s * y)) + floor;
    }

    /// <summary>How far the steps along an axis stray from their mean, summed over the degree.</summary>
    private static double Bend(ReadOnlySpan<double> net, int stride, int degree, double x, double y)
    {
        var (largest, share) = (0.0, 0.5 / degree);
        for (var start = 0; start < net.Length; start += stride * (degree + 1))
        {
            for (var i = start; i < start + (stride * degree); i += 4)
            {
                var stray = Math.Abs(net[i + stride] - net[i] - (share * x)) + Math.Abs(net[i + stride + 1] - net[i + 1] - (share * y));
                largest = stray > largest ? stray : largest;
            }
        }

        return degree * largest;
    }

    /// <summary>Finds the one zero of a box on which the map is one-to-one. False if Newton's method ends anywhere else.</summary>
    private bool Newton(scoped ReadOnlySpan<double> net, PlaneZero box, ref PooledList<PlaneZero> zeros)
    {
        Span<double> basisU = stackalloc double[2 * (degreeU + 1)], basisV = stackalloc double[2 * (degreeV + 1)];
        var (u, v) = (0.5, 0.5);
        for (var iteration = 0; iteration < 12 && Math.Abs(u - 0.5) + Math.Abs(v - 0.5) < 2; iteration++)
        {
            DeCasteljau.Basis(degreeU, u, basisU);
            DeCasteljau.Basis(degreeV, v, basisV);
            double x = 0, y = 0, weight = 0, depth = 0, xu = 0, yu = 0, xv = 0, yv = 0;
            for (int j = 0, next = 0; j <= degreeV; j++)
            {
                double rowX = 0, rowY = 0, rowWeight = 0, rowDepth = 0, rowXU = 0, rowYU = 0;
                for (var i = 0; i <= degreeU; i++, next += 4)
                {
                    var (value, slope) = (basisU[i], basisU[degreeU + 1 + i]);
                    var point = net.Slice(next, 4);
                    (rowX, rowY, rowWeight, rowDepth) = (rowX + (value * point[0]), rowY + (value * point[1]), rowWeight + (value * point[2]), rowDepth + (value * point[3]));
                    (rowXU, rowYU) = (rowXU + (slope * point[0]), rowYU + (slope * point[1]));
                }

                var (along, slopeV) = (basisV[j], basisV[degreeV + 1 + j]);
                (x, y, weight, depth) = (x + (along * rowX), y + (along * rowY), weight + (along * rowWeight), depth + (along * rowDepth));
                (xu, yu, xv, yv) = (xu + (along * rowXU), yu + (along * rowYU), xv + (slopeV * rowX), yv + (slopeV * rowY));
            }

            var inverse = 1 / ((xu * yv) - (yu * xv));
            var (stepU, stepV) = (((y * xv) - (x * yv)) * inverse, ((x * yu) - (y * xu)) * inverse);
            (u, v) = (u + stepU, v + stepV);
            if (Math.Abs(stepU) + Math.Abs(stepV) < 1e-7 || Math.Abs(x) + Math.Abs(y) < margin * Math.Abs(weight) / 16)
            {
                // A zero beyond an edge by no more than the margin is as good as on it.
                var zero = new PlaneZero(box.U + (u * box.Width), box.V + (v * box.Height));
                var (speedU, speedV) = (Math.Abs(xu) + Math.Abs(yu), Math.Abs(xv) + Math.Abs(yv));
                var beyond = (Math.Max(0, Math.Abs(u - 0.5) - 0.5) * speedU) + (Math.Max(0, Math.Abs(v - 0.5) - 0.5) * speedV);
                return beyond <= margin * Math.Abs(weight) / 2 && Keep(zero, depth / weight, ref zeros);
            }
        }

        return false;
    }

    private bool Keep(PlaneZero zero, double depth, ref PooledList<PlaneZero> zeros)
    {
        // Well past a triangle's long edge there is no hit. Just past it, the caller's check decides.
        if (!(IsTriangle && zero.U + zero.V > 1 + 1e-6))
        {
            zeros.Add(zero);
            Depths = KeepsNearest && depth > 1e-6 && depth < Depths.Most ? (Depths.Least, depth + 1e-6) : Depths;
        }

        return true;
    }
}
