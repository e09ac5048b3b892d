namespace PolyGen.Splines;

/// <summary>Cuts a NURBS control net into a Bézier net for each span. Nets hold each coordinate of all points and then the weights, with v running fastest.</summary>
internal static class BezierSpans
{
    public static double[][] Extract(KnotVector[] axes, double[] homogeneous, int dimension)
    {
        var (u, v) = (axes[0], axes.Length > 1 ? axes[1] : null);
        var (rows, columns, width, spansV) = (u.Degree + 1, (v?.Degree ?? 0) + 1, v?.PointCount ?? 1, v?.SpanCount ?? 1);
        var nets = new double[u.SpanCount * spansV][];
        for (var index = 0; index < nets.Length; index++)
        {
            var (spanU, spanV) = (index / spansV, index % spansV);
            var net = nets[index] = new double[(dimension + 1) * rows * columns];
            for (var channel = 0; channel <= dimension; channel++)
            {
                var values = net.AsSpan(channel * rows * columns, rows * columns);
                for (var row = 0; row < rows; row++)
                {
                    var first = (((channel * u.PointCount) + u.FirstPoint(spanU) + row) * width) + (v?.FirstPoint(spanV) ?? 0);
                    homogeneous.AsSpan(first, columns).CopyTo(values.Slice(row * columns));
                    v?.ToBezier(spanV, values.Slice(row * columns), 1);
                }

                for (var column = 0; column < columns; column++)
                {
                    u.ToBezier(spanU, values.Slice(column), columns);
                }
            }
        }

        return nets;
    }

    /// <summary>The control points of a net, one after another.</summary>
    public static double[] Points(double[] net, int dimension)
    {
        var count = net.Length / (dimension + 1);
        var points = new double[count * dimension];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = net[(i % dimension * count) + (i / dimension)] / net[(dimension * count) + (i / dimension)];
        }

        return points;
    }
}
