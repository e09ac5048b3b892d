using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Parametric;

public class DegenerateMemberTests
{
    public static TheoryData<string, string, int, string> Members => new()
    {
        { "flat", "u, v", 2, "u; v; 0; 1" },
        { "flat in perspective", "u, v", 2, "u; v; 0; 3 + u - v/2" },
        { "paraboloid", "u, v", 2, "u; v; u^2 + v^2; 1" },
        { "saddle", "u, v", 2, "u; v; u v; 1" },
        { "parabolic cylinder", "u, v", 2, "u; v; (u + 0.3v)^2; 1" },
        { "sphere", "u, v", 2, "2u; 2v; u^2 + v^2 - 1; 1 + u^2 + v^2" },
        { "cone", "u, v", 2, "u^2 - v^2; 2u v; u^2 + v^2; 1" },
        { "planar with curved edges", "u, v", 2, "u + 0.3v^2; v + 0.4u^2 - 0.2u v; 0; 1" },
        { "common factor", "u, v", 2, "u (1.3 + u - v); v (1.3 + u - v); (1 - u)(1.3 + u - v); 1.3 + u - v" },
        { "Whitney umbrella", "u, v", 2, "u v; u; v^2; 1" },
        { "collapsed to a curve", "u, v", 2, "u + v; (u + v)^2; 1; 1" },
        { "collapsed to a line", "u, v", 2, "u^2 + v; 2u^2 + 2v; 0; 1" },
        { "collapsed to a point", "u, v", 2, "1; 2; 3; 1" },
        { "quadratic among cubics", "u, v", 3, "u + v^2; v - u^2; u v; 1" },
        { "sphere among cubics", "u, v", 3, "2u; 2v; u^2 + v^2 - 1; 1 + u^2 + v^2" },
        { "monkey saddle", "u, v", 3, "u; v; u^3 - 3u v^2; 1" },
        { "sphere with a common factor", "u, v", 3, "2u (u - 0.7); 2v (u - 0.7); (u^2 + v^2 - 1)(u - 0.7); (1 + u^2 + v^2)(u - 0.7)" },
        { "planar cubic", "u, v", 3, "u + 0.2v^3; v - 0.3u^2 v; 0; 1" },
        { "line among cubics", "t", 3, "t; 2t + 1; 1" },
        { "line traced thrice", "t", 3, "t^3 - t; 2t^3 - 2t; 1" },
        { "cusp", "t", 3, "t^2; t^3; 1" },
        { "circle at degree ten", "t", 10, "2t; 1 - t^2; 1 + t^2" },
        { "circle with a common factor", "t", 5, "2t (t - 0.3); (1 - t^2)(t - 0.3); (1 + t^2)(t - 0.3)" },
    };

    [Theory]
    [MemberData(nameof(Members))]
    public void The_member_keeps_the_contract_wherever_it_is_placed(string name, string parameters, int degree, string polynomials)
    {
        var (table, random) = (Tables.Parse(parameters, degree, polynomials), new Random(name.Length));
        Check(table, 1);
        foreach (var (scale, offset) in new[] { (1.0, 0.0), (1e-6, 0), (1e6, 0), (1, 1e6) })
        {
            Check(Tables.Place(table, random, scale, offset), scale);
        }

        void Check(double[][] placed, double scale)
        {
            var member = Shape.Member(Tables.Family(parameters, degree), placed);
            var ordinary = Contract.Within(member.ParameterCount, 200, -1, 1);
            Contract.RoundTrips(member, Contract.Parameters(member.ParameterCount, 400), scale);
            Contract.Finds(member, Contract.Displaced(member, ordinary, 0.45e-6 * scale), tolerance: 1e-6 * scale);
            Contract.Refuses(member, Contract.Displaced(member, ordinary[..20], 0.1 * scale), tolerance: 1e-7 * scale);
        }
    }

    [Theory]
    [MemberData(nameof(Members))]
    public void A_member_near_it_keeps_the_contract(string name, string parameters, int degree, string polynomials)
    {
        var random = new Random(name.Length);
        foreach (var amount in new[] { 1e-16, 1e-14, 1e-12, 1e-10, 1e-8, 1e-5 })
        {
            var member = Shape.Member(Tables.Family(parameters, degree), Tables.Perturb(Tables.Place(Tables.Parse(parameters, degree, polynomials), random, 1, 1), random, amount));
            Contract.RoundTrips(member, Contract.Parameters(member.ParameterCount, 300));
        }
    }

    [Theory]
    [InlineData("u; v; 0; 1")]
    [InlineData("u; v; u^2 + v^2; 1")]
    [InlineData("2u; 2v; u^2 + v^2 - 1; 1 + u^2 + v^2")]
    [InlineData("u + v^2; v - u^2; u v; 1")]
    public void Parameters_are_as_accurate_as_the_coordinates_allow(string polynomials)
    {
        var (random, parameters) = (new Random(7), Contract.Within(2, 300, -1, 1));
        foreach (var (scale, offset, bound) in new[] { (1.0, 0.0, 1e-12), (1e-6, 0, 1e-12), (1e6, 0, 1e-12), (1, 1e6, 2e-9) })
        {
            var member = Shape.Member(Tables.Family("u, v", 2), Tables.Place(Tables.Parse("u, v", 2, polynomials), random, scale, offset));
            Assert.InRange(Contract.TypicalError(parameters, Contract.RoundTrips(member, parameters, scale)), 0, bound);
        }
    }

    [Fact]
    public void A_planar_member_has_all_four_preimages()
    {
        var member = Shape.Member(Tables.Family("u, v", 2), Tables.Parse("u, v", 2, "u^2; v^2; 0; 1"));
        var all = member.InvertAll([4, 9, 0]);
        Assert.Equal([(-2, -3), (-2, 3), (2, -3), (2, 3)], all.Select(t => (Math.Round(t[0], 10), Math.Round(t[1], 10))).Order());
        Assert.Null(member.TryInvert([-1, 9, 0]));
    }

    [Fact]
    public void A_collapsed_member_has_one_preimage_for_each_whole_fibre()
    {
        Assert.Single(Shape.Member(Tables.Family("u, v", 2), Tables.Parse("u, v", 2, "1; 2; 3; 1")).InvertAll([1, 2, 3]));
        Assert.Single(Shape.Member(Tables.Family("u, v", 2), Tables.Parse("u, v", 2, "u^2 + v^2; 0; 0; 1")).InvertAll([0.5, 0, 0]));
    }
}
