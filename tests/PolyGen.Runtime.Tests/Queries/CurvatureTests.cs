using PolyGen.Runtime.Tests.ControlNets;

namespace PolyGen.Runtime.Tests.Queries;

public class CurvatureTests
{
    private static readonly (double U, double V)[] Parameters = [(0, 0), (1, 0), .. new Random(1).Vector(60, -3, 3).Chunk(2).Select(pair => (pair[0], pair[1]))];

    [Fact]
    public void A_sphere_is_all_umbilics() => Assert.All(Parameters, at =>
    {
        var (x, y, z) = Sphere.Evaluate(at.U, at.V);
        var (directions, curvatures) = (Sphere.PrincipalDirections(at.U, at.V), Sphere.PrincipalCurvatures(at.U, at.V));
        Near([0.25, 0.5, 0.5, -x / 4, -y / 4, -z / 4], [Sphere.GaussianCurvature(at.U, at.V), curvatures.Max, curvatures.Min, .. Row(Sphere.MeanCurvatureVector(at.U, at.V))]);
        double[] first = Row(directions.Max), second = Row(directions.Min);
        Near([1, 1, 0, 0, 0], [Sampling.Length(first), Sampling.Length(second), Sampling.Dot(first, second), Sampling.Dot(first, [x, y, z]), Sampling.Dot(second, [x, y, z])]);
    });

    [Fact]
    public void A_torus_has_its_closed_form_from_either_declaration() => Assert.All(Parameters, at =>
    {
        var (x, y, z) = Torus.Evaluate(at.U, at.V);
        var cosine = (1 - (at.V * at.V)) / (1 + (at.V * at.V));
        var around = cosine / (3 + cosine);
        var (parametric, fromEquation) = (Torus.PrincipalCurvatures(at.U, at.V), ImplicitTorus.PrincipalCurvatures(x, y, z));
        Near([around, 1, around], [Torus.GaussianCurvature(at.U, at.V), parametric.Max, parametric.Min]);
        Near([around, 1, around], [ImplicitTorus.GaussianCurvature(x, y, z), fromEquation.Max, fromEquation.Min]);
        double[] outward = [cosine * x / (3 + cosine), cosine * y / (3 + cosine), z];
        Near([.. outward, .. outward], [.. Row(Torus.Normal(at.U, at.V)), .. Row(ImplicitTorus.Normal(x, y, z))]);
        Near([0, 0], [Torus.PrincipalDirections(at.U, at.V).Min.Z, ImplicitTorus.PrincipalDirections(x, y, z).Min.Z]);
    });

    [Fact]
    public void Ennepers_surface_is_minimal() => Assert.All(Parameters, at =>
    {
        var curvature = 2 / (3 * Math.Pow(1 + (at.U * at.U) + (at.V * at.V), 2));
        var (max, min) = Enneper.PrincipalCurvatures(at.U, at.V);
        Near([-curvature * curvature, curvature, -curvature, 0, 0, 0], [Enneper.GaussianCurvature(at.U, at.V), max, min, .. Row(Enneper.MeanCurvatureVector(at.U, at.V))]);
        Near([6 * at.U * at.V, 3 + (3 * at.V * at.V) - (3 * at.U * at.U), -6 * at.U], Row(Enneper.Derivatives(at.U, at.V).U));
        Near([6 * at.U, 6 * at.V, 0], Row(Enneper.SecondDerivatives(at.U, at.V).Item2));
    });

    [Fact]
    public void A_flat_torus_in_four_dimensions_is_flat() => Assert.All(Parameters, at =>
    {
        var (point, mean, (max, min)) = (FlatTorus.Evaluate(at.U, at.V), FlatTorus.MeanCurvatureVector(at.U, at.V), FlatTorus.PrincipalCurvatures(at.U, at.V));
        Near([0, Math.Sqrt(0.5), Math.Sqrt(0.5), -point.X / 2, -point.Y / 2, -point.Z / 2, -point.W / 2], [FlatTorus.GaussianCurvature(at.U, at.V), max, min, mean.X, mean.Y, mean.Z, mean.W]);
    });

    [Fact]
    public void Curves_have_their_curvature_and_torsion() => Assert.All(Parameters, at =>
    {
        var (t, square) = (at.U, at.U * at.U);
        var bend = 1 + (9 * square) + (9 * square * square);
        Near([2 * Math.Sqrt(bend) / Math.Pow(1 + (4 * square) + (9 * square * square), 1.5), 3 / bend], [TwistedCubic.Curvature(t), TwistedCubic.Torsion(t)]);
        Near([0.4], [Nurbs.Circle(2.5).Curvature(Math.Abs(t))]);
        var (x, y) = (t / 3, Math.Pow(1 - Math.Pow(t / 3, 4), 0.25));
        Near([3 * x * x * y * y / Math.Pow(Math.Pow(x, 6) + Math.Pow(y, 6), 1.5)], [Squircle.Curvature(x, y)]);
    });

    [Fact]
    public void A_collapsed_edge_and_a_repeated_control_point_give_limits()
    {
        var foot = new Bicubic(ModelData.Model("vase")[0].Points);
        Assert.All(new Random(1).Vector(20, 0, 1).Append(0).Append(1), v => Near([0, 0, 1], Row(foot.Normal(0, v))));
        Near([0, 1, 0], Row(foot.Tangents(0, 0).V));
        var curve = new Cubic([0, 0, 0, 0, 3, 4, 3, 4]);
        Near([0.6, 0.8, 0.6, 0.8], [curve.Tangent(0).X, curve.Tangent(0).Y, curve.Tangent(1).X, curve.Tangent(1).Y]);
    }

    private static double[] Row((double X, double Y, double Z) vector) => [vector.X, vector.Y, vector.Z];

    private static void Near(double[] expected, double[] actual) => Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-11);
}
