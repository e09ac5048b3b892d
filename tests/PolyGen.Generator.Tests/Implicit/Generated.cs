using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using PolyGen.Generator.Tests.Harness;

namespace PolyGen.Generator.Tests.Implicit;

/// <summary>Reaches the nested classes and tables of generated curves and cubics.</summary>
internal static class Generated
{
    public static Shape Nested(this Shape shape, string name) => new(shape.Type.GetNestedType(name)!, null);

    /// <summary>The numbers in one row of a table.</summary>
    public static double[] Row(this Shape shape, string name, int index)
    {
        return [.. Flatten(shape.Call(name, false, [index])!)];

        static IEnumerable<double> Flatten(object value) => value is ITuple tuple ? Enumerable.Range(0, tuple.Length).SelectMany(i => Flatten(tuple[i]!)) : [Convert.ToDouble(value, null)];
    }

    /// <summary>The sheet and then the parameters of a point on a square-root form; null for a miss.</summary>
    public static double[]? InvertOnSheets(this Shape sheets, double[] point)
    {
        var method = sheets.Type.GetMethod("TryInvert")!;
        object?[] arguments = [.. point.Cast<object>(), .. new object?[method.GetParameters().Length - point.Length - 1], double.NaN];
        return (bool)method.Invoke(null, arguments)! ? [.. arguments[point.Length..^1].Select(value => Convert.ToDouble(value, null))] : null;
    }

    public static void AssertOnSheets(Shape shape, IReadOnlyList<double[]> points)
    {
        var sheets = shape.Nested("SquareRoot");
        Assert.All(points, point =>
        {
            var found = sheets.InvertOnSheets(point);
            Assert.True(found is not null, Contract.Show(point));
            Assert.InRange(Sampling.Distance(sheets.Evaluate(found), point), 0, 1e-6 * (1 + Sampling.Length(point)));
        });
    }

    /// <summary>Points of a hypersurface from its equation alone: the changes of sign along seeded rays, bisected.</summary>
    public static List<double[]> CastRays(Shape shape, int dimension, int rayCount, double size = 2)
    {
        var (random, points) = (new Random(5), new List<double[]>());
        for (var ray = 0; ray < rayCount; ray++)
        {
            var (from, to) = (random.Vector(dimension, -size, size), random.Vector(dimension, -2 * size, 2 * size));
            foreach (var step in Enumerable.Range(0, 16).Where(step => IsInside(step / 16.0) != IsInside((step + 1) / 16.0)))
            {
                var (lower, upper) = (step / 16.0, (step + 1) / 16.0);
                for (var i = 0; i < 52; i++)
                {
                    (lower, upper) = IsInside((lower + upper) / 2) == IsInside(lower) ? ((lower + upper) / 2, upper) : (lower, (lower + upper) / 2);
                }

                points.Add(At(lower));
            }

            double[] At(double s) => [.. from.Zip(to, (a, b) => a + (s * (b - a)))];

            bool IsInside(double s) => shape.Implicit(At(s)) < 0;
        }

        Assert.True(points.Count > rayCount / 20);
        return points;
    }

    /// <summary>The one diagnostic of a declaration, whose output must still compile as C# 9.</summary>
    public static (string Id, string Text, string Message) OnlyDiagnostic(string attributes, string body = "")
    {
        var build = new Build($"{attributes} public partial class Shape {{ {body} }}", language: LanguageVersion.CSharp9);
        build.Load();
        var diagnostic = Assert.Single(build.Diagnostics);
        return (diagnostic.Id, Build.TextOf(diagnostic), diagnostic.GetMessage(null));
    }
}
