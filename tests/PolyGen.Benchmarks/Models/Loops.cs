using PolyGen.Benchmarks.Baselines;

namespace PolyGen.Benchmarks.Models;

/// <summary>A user's loop over <c>TryInvert</c>. Each type has its own, since an indirect call would be a large part of what is timed.</summary>
internal static class Loops
{
    public static int Each(CubicNewton shape, Cloud cloud)
    {
        var (found, x, y, u) = (0, cloud.X, cloud.Y, cloud.U);
        for (var i = 0; i < x.Length; i++)
        {
            found += shape.TryInvert(x[i], y[i], out u[i]) ? 1 : 0;
        }

        return found;
    }

    public static int Each(Cubic shape, Cloud cloud)
    {
        var (found, x, y, u) = (0, cloud.X, cloud.Y, cloud.U);
        for (var i = 0; i < x.Length; i++)
        {
            found += shape.TryInvert(x[i], y[i], out u[i]) ? 1 : 0;
        }

        return found;
    }

    public static int Each(QuadraticNewton shape, Cloud cloud)
    {
        var (found, x, y, z, u, v) = (0, cloud.X, cloud.Y, cloud.Z, cloud.U, cloud.V);
        for (var i = 0; i < x.Length; i++)
        {
            found += shape.TryInvert(x[i], y[i], z[i], out u[i], out v[i]) ? 1 : 0;
        }

        return found;
    }

    public static int Each(Triangle shape, Cloud cloud)
    {
        var (found, x, y, z, u, v) = (0, cloud.X, cloud.Y, cloud.Z, cloud.U, cloud.V);
        for (var i = 0; i < x.Length; i++)
        {
            found += shape.TryInvert(x[i], y[i], z[i], out u[i], out v[i]) ? 1 : 0;
        }

        return found;
    }

    public static int Each(BicubicNewton shape, Cloud cloud)
    {
        var (found, x, y, z, u, v) = (0, cloud.X, cloud.Y, cloud.Z, cloud.U, cloud.V);
        for (var i = 0; i < x.Length; i++)
        {
            found += shape.TryInvert(x[i], y[i], z[i], out u[i], out v[i]) ? 1 : 0;
        }

        return found;
    }

    public static int Each(Bicubic shape, Cloud cloud)
    {
        var (found, x, y, z, u, v) = (0, cloud.X, cloud.Y, cloud.Z, cloud.U, cloud.V);
        for (var i = 0; i < x.Length; i++)
        {
            found += shape.TryInvert(x[i], y[i], z[i], out u[i], out v[i]) ? 1 : 0;
        }

        return found;
    }
}
