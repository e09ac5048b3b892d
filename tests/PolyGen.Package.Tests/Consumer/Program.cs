using System;
using System.Linq;
using System.Reflection;

namespace Consumer
{
    /// <summary>Checks the span forms at awkward lengths and offsets, with found, refused and rescued points side by side.</summary>
    public static class Program
    {
        private delegate void EvaluateMany(ReadOnlySpan<double> u, ReadOnlySpan<double> v, Span<double> x, Span<double> y, Span<double> z);

        private delegate int InvertMany(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, Span<double> u, Span<double> v, double tolerance);

        /// <summary>Runs the checks, or those of another build of this file if its path is given.</summary>
        public static void Main(string[] args)
        {
            if (args is { Length: > 0 })
            {
                var other = Assembly.Load(System.IO.File.ReadAllBytes(args[0]));
                other.GetType(typeof(Program).FullName!)!.GetMethod(nameof(Main))!.Invoke(null, new object[] { Array.Empty<string>() });
                return;
            }

            var cubic = new Cubic(Numbers(10, 1), Numbers(10, 2), Numbers(10, 3));
            var checkedPoints = 0;
            foreach (var length in Enumerable.Range(0, 36).Append(1001))
            {
                checkedPoints += Check(length, Sphere.Evaluate, Sphere.Evaluate, Sphere.Invert) + Check(length, cubic.Evaluate, cubic.Evaluate, cubic.Invert);
            }

            // The saddle z = x y over the square from 0 to 2, and a parabola that y = 0.5 touches.
            var saddle = new Biquadratic(Enumerable.Range(0, 9).SelectMany(i => new double[] { i / 3, i % 3, i / 3 * (i % 3) }).ToArray());
            var knots = new[] { 0.0, 0, 0, 1, 1, 1 };
            Require(saddle.TryIntersectRay(0.5, 1.5, 9, 0, 0, -1, out var hit) && Math.Abs(hit.Distance - 8.25) < 1e-12 && !saddle.TryInvert(1, 1, 1.001, out _, out _), "A ray or a refusal is wrong.");
            Require(Math.Abs(saddle.Closest(-3, -4, 0, out _, out _) - 5) < 1e-12, "The closest point is wrong.");
            double[] arch = { 0, 0, 1, 1, 2, 0 }, level = { 0, 0.5, 1, 0.5, 3, 0.5 };
            Require(new Spline(arch, knots).Intersect(new Spline(level, knots), default) == 1, "A tangency is not one hit.");
            Console.WriteLine(FormattableString.Invariant($"checked {checkedPoints}; {Sphere.ImplicitEquation}"));
        }

        private static int Check(int length, Func<double, double, (double X, double Y, double Z)> evaluate, EvaluateMany evaluateMany, InvertMany invertMany)
        {
            // One spare value at each end shows a write out of bounds, and leaves the spans unaligned.
            double[] u = Numbers(length + 2, 4), v = Numbers(length + 2, 5), x = new double[length + 2], y = new double[length + 2], z = new double[length + 2];
            for (var i = 5; i <= length; i += 7)
            {
                u[i] = 1e12;
            }

            evaluateMany(u.AsSpan(1, length), v.AsSpan(1, length), x.AsSpan(1, length), y.AsSpan(1, length), z.AsSpan(1, length));
            for (var i = 1; i <= length; i++)
            {
                Require(evaluate(u[i], v[i]) == (x[i], y[i], z[i]), "The scalar and span forms of Evaluate differ.");
                z[i] += i % 7 == 2 ? 50 : i % 7 == 3 ? 4e-10 : i % 21 == 4 ? double.NaN : 0;
            }

            Array.Clear(u, 0, u.Length);
            var found = invertMany(x.AsSpan(1, length), y.AsSpan(1, length), z.AsSpan(1, length), u.AsSpan(1, length), v.AsSpan(1, length), double.NaN);
            for (var i = 1; i <= length; i++)
            {
                var image = evaluate(u[i], v[i]);
                var isFound = Math.Abs(image.X - x[i]) + Math.Abs(image.Y - y[i]) + Math.Abs(image.Z - z[i]) < 1e-8 * (1 + Math.Abs(x[i]));
                Require(i % 7 == 2 || i % 21 == 4 ? double.IsNaN(u[i]) && double.IsNaN(v[i]) : isFound, "A point was missed or wrongly found.");
                found -= isFound ? 1 : 0;
            }

            Require(found == 0 && u[0] == 0 && u[length + 1] == 0 && x[0] == 0 && x[length + 1] == 0, "The count is wrong, or a span was overrun.");
            return length;
        }

        private static double[] Numbers(int count, int seed) => Enumerable.Range(1, count).Select(i => Math.Sin((i * i) + (seed * 1.7 * i) + seed)).ToArray();

        private static void Require(bool holds, string message)
        {
            if (!holds)
            {
                throw new InvalidOperationException(message);
            }
        }
    }
}
