using PolyGen.LinearAlgebra;
using PolyGen.Shapes;

namespace PolyGen.Meshes;

/// <summary>Meshes an implicit surface in a box: marching tetrahedra find it, and refinement then pulls each long edge onto it.</summary>
internal readonly struct ImplicitMesher(ImplicitShape shape, double allowed, Site lower, Site upper) : IMeshSource
{
    public int Dimension => 3;

    // Kuhn's six tetrahedra of a cube, as the two corners between corner 0 and corner 7.
    private static ReadOnlySpan<byte> Paths => [1, 3, 1, 5, 2, 3, 2, 6, 4, 5, 4, 6];

    public static MeshSize Run(ImplicitShape shape, ReadOnlySpan<double> box, double chordError, Span<double> vertices, Span<int> indices)
    {
        Arguments.Box(box);
        var source = new ImplicitMesher(shape, Refinement.EdgeShare * chordError, new Site(box[0], box[2], box[4]), new Site(box[1], box[3], box[5]));

        // An odd count, so that planes of symmetry, where surfaces tend to be singular, run between the samples.
        var cells = (int)Doubles.Clamp(Math.Sqrt(Doubles.Norm([box[1] - box[0], box[3] - box[2], box[5] - box[4]]) / chordError), 24, 200) | 1;
        var mesh = new MeshBuffer(chordError, vertices, indices, default, 0);
        try
        {
            source.March(cells, ref mesh);
            return mesh.Size;
        }
        finally
        {
            mesh.Dispose();
        }
    }

    public void Locate(Site site, Span<double> position) => (position[0], position[1], position[2]) = (site.A, site.B, site.C);

    public EdgeVerdict Judge(Site from, Site to, out Site middle)
    {
        var chord = Site.Between(from, to, 0.5);
        Span<double> point = [chord.A, chord.B, chord.C], gradient = stackalloc double[3];
        for (var step = 0; step < 12; step++)
        {
            // An edge on a face of the box stays on that face.
            var value = shape.Value(point, gradient);
            (gradient[0], gradient[1], gradient[2]) = (Free(gradient[0], chord.A, lower.A, upper.A), Free(gradient[1], chord.B, lower.B, upper.B), Free(gradient[2], chord.C, lower.C, upper.C));
            var length = Doubles.Norm(gradient);
            Doubles.AddMultiple(point, -value / length / length, gradient);
            if (!(Math.Abs(value) > 1e-6 * allowed * length))
            {
                break;
            }
        }

        // At a singular point the way to the surface is lost. The edge then stays, which leaves no spike and no hole.
        middle = new Site(Doubles.Clamp(point[0], lower.A, upper.A), Doubles.Clamp(point[1], lower.B, upper.B), Doubles.Clamp(point[2], lower.C, upper.C));
        var (sag, span) = (Distance(middle, chord), Distance(from, to));
        return sag > allowed && sag < 0.55 * span ? EdgeVerdict.Split : EdgeVerdict.Fine;

        static double Free(double slope, double coordinate, double least, double most) => coordinate == least || coordinate == most ? 0 : slope;
    }

    private static double Distance(Site a, Site b) => Doubles.Norm([a.A - b.A, a.B - b.B, a.C - b.C]);

    private void March(int cells, scoped ref MeshBuffer mesh)
    {
        var (side, area) = (cells + 1, (cells + 1) * (cells + 1));
        using var scratch = new Scratch(default, 2 * area);
        Span<double> layers = scratch.Take(2 * area), values = stackalloc double[8];
        Span<Site> corners = stackalloc Site[8];
        for (var k = 0; k <= cells; k++)
        {
            for (var index = 0; index < area; index++)
            {
                layers[(k % 2 * area) + index] = Value(Node(index % side, index / side, k, cells));
            }

            for (var cell = 0; k > 0 && cell < cells * cells; cell++)
            {
                var (i, j, inside) = (cell % cells, cell / cells, 0);
                for (var corner = 0; corner < 8; corner++)
                {
                    values[corner] = layers[((k - 1 + (corner >> 2)) % 2 * area) + ((j + ((corner >> 1) & 1)) * side) + i + (corner & 1)];
                    inside += values[corner] < 0 ? 1 : 0;
                }

                for (var corner = 0; corner < 8 && inside % 8 != 0; corner++)
                {
                    corners[corner] = Node(i + (corner & 1), j + ((corner >> 1) & 1), k - 1 + (corner >> 2), cells);
                }

                for (var path = 0; path < Paths.Length && inside % 8 != 0; path += 2)
                {
                    // Three of the paths are odd permutations of the axes. Swapping two corners turns those the right way round.
                    var isOdd = path is 2 or 4 or 10;
                    Slice(corners, values, [0, Paths[path + (isOdd ? 1 : 0)], Paths[path + (isOdd ? 0 : 1)], 7], ref mesh);
                }
            }
        }
    }

    /// <summary>Adds the part of the surface in a positively oriented tetrahedron, facing the way that the function grows.</summary>
    private void Slice(scoped ReadOnlySpan<Site> corners, scoped ReadOnlySpan<double> values, scoped Span<int> order, scoped ref MeshBuffer mesh)
    {
        var (inside, isFlipped) = (0, false);
        for (var i = 0; i < 4; i++)
        {
            if (values[order[i]] < 0)
            {
                (order[i], order[inside], isFlipped) = (order[inside], order[i], isFlipped ^ (i != inside));
                inside++;
            }
        }

        // The edges that the surface cuts, in turn around it.
        ReadOnlySpan<int> edges = inside == 1 ? [0, 1, 0, 2, 0, 3] : inside == 2 ? [0, 2, 0, 3, 1, 3, 1, 2] : inside == 3 ? [0, 3, 1, 3, 2, 3] : [];
        Span<Site> polygon = stackalloc Site[4];
        for (var k = 0; k < edges.Length / 2; k++)
        {
            var (from, to) = (order[edges[2 * k]], order[edges[(2 * k) + 1]]);
            polygon[k] = Crossing(corners[from], values[from], corners[to], values[to]);
            if (k >= 2)
            {
                Refinement.Triangle(this, polygon[0], polygon[isFlipped ? k : k - 1], polygon[isFlipped ? k - 1 : k], ref mesh);
            }
        }
    }

    // The Illinois rule. It always starts from the negative end, so every tetrahedron around an edge finds the same point.
    private Site Crossing(Site from, double below, Site to, double above)
    {
        var (low, high, share, side) = (0.0, 1.0, 1.0, 0);
        for (var step = 0; step < 60 && high - low > 1e-12 && above != 0; step++)
        {
            share = low + ((high - low) * below / (below - above));
            var value = Value(Site.Between(from, to, share));
            (low, below, high, above, side) = value < 0 ? (share, value, high, side < 0 ? above / 2 : above, -1) : (low, side > 0 ? below / 2 : below, share, value, 1);
        }

        return share == 1 ? to : Site.Between(from, to, share);
    }

    private double Value(Site site) => shape.Value([site.A, site.B, site.C], default);

    private Site Node(int i, int j, int k, int cells)
    {
        return new Site(Mix(lower.A, upper.A, i), Mix(lower.B, upper.B, j), Mix(lower.C, upper.C, k));

        double Mix(double least, double most, int index) => index == cells ? most : least + ((most - least) * index / cells);
    }
}
