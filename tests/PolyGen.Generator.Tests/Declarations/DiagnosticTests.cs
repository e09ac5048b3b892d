using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Declarations;

public class DiagnosticTests
{
    private const string Parabola = """[Parametric("t", "x = t", "y = t^2")]""";

    [Theory]
    [InlineData("""[Parametric("t", "x = t + {|PG0001:*|} 2", "y = t")] partial class C;""")]
    [InlineData("""[Parametric("t", "{|PG0001:t^2|}", "y = t")] partial class C;""")]
    [InlineData("""[Parametric("t", "x {|PG0001:= |}", "y = t")] partial class C;""")]
    [InlineData("""[Parametric("t", {|PG0001:""|}, "y = t")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t", "y = 2 {|PG0002:s|}")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = 1/{|PG0003:(t - t)|}", "y = t")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = {|PG0004:1/2t|}", "y = t")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = {|PG0005:cos|}(t)", "y = t")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t^{|PG0006:100000|}", "y = t")] partial class C;""")]
    [InlineData("""[{|PG0006:Parametric|}("t", "x = 1e400 t", "y = t")] partial class C;""")]
    [InlineData("""[Parametric("{|PG0007:u v|}", "x = u", "y = v")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t", "{|PG0007:x|} = t^2")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t", "y = t^2", Coefficients = "a, {|PG0007:t|}")] partial class C;""")]
    [InlineData("""[Parametric({|PG0007:null|}, "x = 1")] partial class C;""")]
    [InlineData(Parabola + " class {|PG0008:C|} { }")]
    [InlineData("class {|PG0008:Outer|} { " + Parabola + " partial class C; }")]
    [InlineData("""[ParametricFamily("t", Degree = 2)] static partial class {|PG0009:C|};""")]
    [InlineData("""[ParametricFamily("t", Degree = 2)] partial record {|PG0009:C|}(int Id);""")]
    [InlineData("""class B(int id) { public int Id = id; } [ParametricFamily("t", Degree = 2)] partial class {|PG0009:C|} : B { C() : base(1) { } }""")]
    [InlineData(Parabola + " file partial class {|PG0009:C|};")]
    [InlineData(Parabola + """[{|PG0009:ParametricFamily|}("t", Degree = 2)] partial class C;""")]
    [InlineData("""[{|PG0010:Parametric|}("t")] partial class C;""")]
    [InlineData("""[{|PG0010:ParametricFamily|}("t")] partial class C;""")]
    [InlineData("""[ParametricFamily("t", Degree = {|PG0010:0|})] partial class C;""")]
    [InlineData("""[ParametricFamily("u, v", Degree = {|PG0006:1000|})] partial class C;""")]
    [InlineData("""[ParametricFamily("t", Monomials = "1, {|PG0010:2t|}")] partial class C;""")]
    [InlineData("""[ParametricFamily("t", Monomials = "1, t, {|PG0010:t|}")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t", "y = t^2", Domain = "{|PG0010:1..0|}")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t", "y = t^2", Domain = {|PG0010:"0..1, 0..1"|})] partial class C;""")]
    [InlineData("""[Parametric({|PG0011:"u, v"|}, "x = u + v", "y = (u + v)^2", "z = 1")] partial class C;""")]
    [InlineData("""[ParametricFamily({|PG0011:"u, v"|}, Monomials = "1, u, u^2")] partial class C;""")]
    [InlineData("""[{|PG0012:Parametric|}("t", "x = t^2", "y = t^4")] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t", "y = t^2", "z = t^3", Members = {|PG0013:ShapeMembers.Implicit|})] partial class C;""")]
    [InlineData(Parabola + " partial class {|PG0016:C|} { static double Evaluate(double s) => s; }")]
    [InlineData(Parabola + " partial class {|PG0016:C|} { const int MapDegree = 3; }")]
    [InlineData("""[Parametric("t", "x = \u0074\t+ {|PG0002:s|}", "y = t")] partial class C;""")]
    [InlineData("[Parametric(\"t\", @\"x = t\n + {|PG0002:s|}\", \"y = t\")] partial class C;")]
    [InlineData("[Parametric(\"t\", \"\"\"\n    x = t\n      + {|PG0002:s|}\n    \"\"\", \"y = t\")] partial class C;")]
    [InlineData("""[Parametric("t", "x = t", "y = " + C.Sum)] partial class C { public const string Sum = "t + {|PG0002:s|}"; }""")]
    [InlineData("""[Parametric(equations: ["x = t", "y = {|PG0002:s|}"], parameters: "t")] partial class C;""")]
    [InlineData("""[Parametric("t", new[] { "x = t", "y = {|PG0002:s|}" })] partial class C;""")]
    [InlineData("""[Implicit("x, y", "{|PG0010:x = x|}")] partial class C;""")]
    [InlineData("""[Implicit("x, y", "x = y {|PG0001:=|} 1")] partial class C;""")]
    [InlineData("""[Implicit("x, y", "x^2 + y^2 = 1", ProjectFrom = {|PG0010:"1, 1"|})] partial class C;""")]
    [InlineData("""[Implicit("x, y, z", "x^2 + y^2 = z^2", ProjectFrom = {|PG0010:"0, 0, 0"|})] partial class C;""")]
    [InlineData("""[{|PG0014:Implicit|}("x, y, z", "x y = 0")] partial class C;""")]
    [InlineData("""[Implicit("x, y", "x^2 + y^2 = -1", Members = {|PG0013:ShapeMembers.Evaluate|})] partial class C;""")]
    [InlineData("""[BezierCurve({|PG0010:0|})] partial class C;""")]
    [InlineData("""[BezierPatch(3, {|PG0006:99|})] partial class C;""")]
    [InlineData("""[NurbsCurve(3, Dimension = {|PG0006:4|})] partial class C;""")]
    [InlineData("""[ImplicitPatch({|PG0010:(Cell)7|}, 2)] partial class C;""")]
    [InlineData("""[Parametric("t", "x = t", "y = t^2", Members = {|PG0013:ShapeMembers.Closest|})] partial class C;""")]
    [InlineData("""[{|PG0020:Implicit|}("x, y, z", "x + y = 1", "x + y = 2")] partial class C;""")]
    [InlineData("""[{|PG0021:Implicit|}("x, y, z", "x + y = 1", "2x + 2y = 2")] partial class C;""")]
    [InlineData("""[Implicit("x, y, z", "z = 1", "{|PG0022:(x^2 + y^2 - 1)^2 = 0|}")] partial class C;""")]
    [InlineData("""[{|PG0023:Implicit|}("x, y, z", "x^2 + y^2 + z^2 = 1", "x^2 + y^2 = 1")] partial class C;""")]
    [InlineData("""[Resultant("s, t", "s + t", "{|PG0024:s^2 + t|}")] partial class C;""")]
    [InlineData("""[{|PG0024:Resultant|}("r, s, t", "s + t", "r")] partial class C;""")]
    public Task A_mistake_is_one_diagnostic_on_its_characters(string source) => new CSharpSourceGeneratorTest<ShapeGenerator, DefaultVerifier>
    {
        TestState = { Sources = { "using PolyGen;\n" + source }, AdditionalReferences = { typeof(ShapeAttribute).Assembly } },
        ReferenceAssemblies = ReferenceAssemblies.Net.Net80,
        TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck,
    }.RunAsync();

    [Fact]
    public void One_bad_declaration_does_not_stop_the_others()
    {
        var build = new Build($$"""[Parametric("t", "x = (", "y = t")] partial class Bad; {{Parabola}} partial class Good;""");
        Assert.Equal("PG0001", Assert.Single(build.Diagnostics).Id);
        Assert.NotNull(build.Load().GetType("Good")!.GetMethod("TryInvert"));
    }

    [Fact]
    public void The_warning_on_an_improper_curve_gives_its_degree_and_a_proper_form()
    {
        var message = Assert.Single(new Build("""[Parametric("t", "x = t^3", "y = t^6 + 1")] partial class C;""").Diagnostics).GetMessage(null);
        Assert.Contains("degree 3", message, StringComparison.Ordinal);
        Assert.Contains("With s = t^3, the curve is one-to-one as x = s, y = s^2 + 1", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Past_the_budget_a_member_is_left_out_unless_it_was_asked_for()
    {
        var attribute = Reference.ParametricNamed("dense-quartic").Attribute;
        var build = new Build(attribute + " partial class C;", budget: "4e7");
        var omission = Assert.Single(build.Diagnostics);
        Assert.Equal(("PG0014", DiagnosticSeverity.Info), (omission.Id, omission.Severity));
        Assert.Matches("Implicit.* at least 400[0-9]+ operations.* 40000000.*PolyGenWorkBudget", omission.GetMessage(null));
        Assert.Contains(omission.GetMessage(null), build.Sources[0], StringComparison.Ordinal);
        Assert.Equal([true, false], new[] { "TryInvert", "Implicit" }.Select(new Shape(build.Load().GetType("C")!, null).Has));

        Assert.Equal("PG0013", Assert.Single(new Build(attribute[..^2] + ", Members = ShapeMembers.Implicit)] partial class C;", budget: "4e7").Diagnostics).Id);
        Assert.Equal("PG0015", Assert.Single(new Build(attribute + " partial class C;", budget: "100").Diagnostics).Id);
        Assert.Equal("PG0018", Assert.Single(new Build(Parabola + " partial class C;", budget: "plenty").Diagnostics).Id);
    }

    [Fact]
    public void Below_CSharp_9_there_is_one_diagnostic_and_no_code()
    {
        var build = new Build(Parabola + " partial class C { }", language: LanguageVersion.CSharp7_3);
        Assert.Equal(("PG0017", 0), (Assert.Single(build.Diagnostics).Id, build.Sources.Length));
    }

    [Fact]
    public void Every_diagnostic_has_its_section_in_the_manual()
    {
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "diagnostics.md"));
        Assert.All(typeof(Diagnostics.Rules).GetFields().Select(field => (DiagnosticDescriptor)field.GetValue(null)!), rule => Assert.Contains($"## {rule.Id}\n", manual, StringComparison.Ordinal));
    }
}
