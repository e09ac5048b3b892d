using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Declarations;

public class StyleTests
{
    private const string Fixed = """[Parametric("t", "x = t", "y = -0.5 t^2")]""";
    private const string Family = """[ParametricFamily("t", Degree = 2)]""";

    [Theory]
    [InlineData("# static partial class C;", true)]
    [InlineData("# partial struct C;")]
    [InlineData("# readonly partial struct C { readonly int other; }")]
    [InlineData("# ref partial struct C;")]
    [InlineData("# partial record C;")]
    [InlineData("# readonly partial record struct C;")]
    [InlineData("# abstract partial class C<T, U> where T : struct;")]
    [InlineData("namespace A.@class { partial interface I<T> { partial record struct R { # partial class @int; } } }")]
    [InlineData("namespace A { # partial class C; # partial class c; # partial class C<T>; partial class D { # partial class C; } } namespace B { # partial class C; }")]
    [InlineData("# partial class Base { protected Base() => _shape = null!; } # partial class Derived : Base;", false, true)]
    [InlineData("namespace Game { class Vector; class Math; class System; class Span<T>; class PolyGen; # partial class Kurve_ü; }")]
    [InlineData("# partial class C { static int Evaluate(string text) => 0; static void Invert<T>(double t) { } }")]
    public void Any_kind_of_type_can_be_declared(string source, bool onlyFixed = false, bool onlyFamily = false)
    {
        foreach (var attribute in onlyFixed ? [Fixed] : onlyFamily ? [Family] : new[] { Fixed, Family })
        {
            var build = new Build(source.Replace("#", attribute, StringComparison.Ordinal));
            Assert.Empty(build.Diagnostics);
            Assert.Equal(source.Count(c => c == '#'), build.Load().GetTypes().Count(type => type.GetMethod("TryInvert") is not null && type.Name != "_PolyGen"));
        }
    }

    [Theory]
    [InlineData("# readonly partial record struct C;")]
    [InlineData("# ref partial struct C<TOtherCurve>;")]
    [InlineData("namespace Game { class System; class PolyGen; class Cell; class RayHit; partial interface I<T> { # partial class @int; } }")]
    public void Every_attribute_suits_such_types(string source) => Assert.All(
        new[] { "[BezierCurve(2)]", "[NurbsCurve(1)]", "[ImplicitPatch(global::PolyGen.Cell.Triangle, 3)]", """[Implicit("x, y", "y^2 = x^3"), LocalForm("0, 0")]""", """[Resultant("s", "a s + 1", "s - 2", Coefficients = "a")]""" },
        attribute => Assert.Contains(new Build(source.Replace("#", attribute, StringComparison.Ordinal)).Load().GetTypes(), type => type.Name == "_PolyGen"));

    [Theory]
    [InlineData("hits", "hit", "maxDistance")]
    [InlineData("chordError", "vertices", "parameters")]
    [InlineData("class", "other", "jet0")]
    [InlineData("u", "U", "Du")]
    [InlineData("x", "ox", "dx")]
    [InlineData("arguments", "results", "owner")]
    public void The_queries_take_any_names_too(string a, string b, string c)
    {
        var build = new Build($"""
            [Parametric("{a}, {b}", "{c} = {a}", "p = {b}", "q = {a} {b}", Domain = "0..1, 0..1")] partial class A;
            [Parametric("{c}", "{a} = {c}", "{b} = {c}^2")] partial class B;
            [Implicit("{a}, {b}, {c}", "{a} {b} = {c}")] partial class C;
            [Implicit("{a}, {b}", "{a}^3 = {c} {b}", Coefficients = "{c}")] partial class D;
            """);
        Assert.Equal(4, build.Load().GetTypes().Count(type => type.GetMember("Normal").Length > 0));
    }

    [Fact]
    public void Line_breaks_of_every_kind_stay_inside_comments_and_strings()
    {
        var shape = Shape.Fixed("""[Implicit("x, y", "x\u2028 +\r\n y\u0085 =\u2029 1")]""");
        Assert.Equal("x + y - 1", shape.Constant<string>("ImplicitEquation"));
    }

    [Theory]
    [InlineData("in, tolerance", "matrix, values, index")]
    [InlineData("u, uNext", "found, residual, uSpan")]
    [InlineData("θ, t_", "x, X, dx")]
    [InlineData("Evaluate, given", "Rest, Item2, var")]
    [InlineData("MatrixRows, k0", "nuint, double, Hot")]
    public void Variables_may_have_any_name(string parameters, string coordinates)
    {
        var (t, x) = (parameters.Split(", "), coordinates.Split(", "));
        var shapes = new[]
        {
            Shape.Fixed($"[Parametric(\"{parameters}\", \"{x[0]} = {t[0]}\", \"{x[1]} = {t[1]}\", \"{x[2]} = {t[0]} {t[1]}\")]"),
            Shape.Member($"[ParametricFamily(\"{coordinates[..coordinates.LastIndexOf(',')]}\", Degree = 1, Coordinates = \"{parameters}, denominator\")]", [0, 1, 0], [0, 0, 1], [1, 1, 1]),
        };
        Assert.All(shapes, shape => Contract.RoundTrips(shape, Contract.Parameters(2, 20)));
        Assert.Equal([.. x, .. t], shapes[0].Type.GetMethod("TryInvert")!.GetParameters().SkipLast(1).Select(parameter => parameter.Name));
    }

    [Theory]
    [InlineData("ShapeMembers.Evaluate", "Evaluate")]
    [InlineData("ShapeMembers.Invert", "TryInvert")]
    [InlineData("ShapeMembers.Matrix | ShapeMembers.Implicit", "FillMatrix Implicit")]
    public void Members_narrows_what_is_generated(string members, string expected)
    {
        foreach (var attribute in new[] { Fixed, Family })
        {
            var shape = Shape.Fixed($"{attribute[..^2]}, Members = {members})]");
            Assert.Equal(expected, string.Join(" ", new[] { "Evaluate", "TryInvert", "FillMatrix", "Implicit" }.Where(shape.Has)));
        }
    }

    [Fact]
    public void Generated_code_is_CSharp_9()
    {
        var build = new Build($"{Fixed} partial class C {{ }} {Family} partial struct D {{ }}", language: LanguageVersion.CSharp9);
        Assert.NotNull(build.Load().GetType("D")!.GetMethod("Invert"));
    }

    [Fact]
    public void Documentation_gives_the_equations_the_inverse_and_the_operation_count()
    {
        var source = new Build(Reference.ParametricNamed("buse-dandrea-circle").Attribute + " partial class C;").Sources[0];
        Assert.Contains("<c>x = 2*t/(1+t^2)</c>", source, StringComparison.Ordinal);
        Assert.Contains("The inverse is <c>t = x/(y + 1)</c>", source, StringComparison.Ordinal);
        Assert.Matches(@"closed form and its check take \d\d operations", source);
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void Output_is_the_same_in_every_culture(string culture)
    {
        const string Source = $$"""
            [Parametric("i, I", "ix = -1234.5 i^2", "y = I/(1 + i^2) - 1e-7", "z = i I", Domain = "-1.5..2, -1000..-999")] partial class C;
            [Parametric("t", "x = t^2", "y = -t^4")] partial class Improper;
            {{Family}} partial class D;
            [ImplicitPatch(Cell.Prism, 1)] partial class E;
            [NurbsCurve(2)] partial class F;
            [Implicit("x, y", "(y + 0.5)^2 = (x + 1000)^3"), LocalForm("-1000, -0.5")] partial class G;
            """;
        var (original, expected) = (CultureInfo.CurrentCulture, Output());
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, Output());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }

        static string[] Output() => new Build(Source) is var build ? [.. build.Sources, .. build.Diagnostics.Select(diagnostic => diagnostic.GetMessage(null))] : [];
    }
}
