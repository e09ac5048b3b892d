using System.Diagnostics;
using MillionPoints;

const int Count = 1_000_000;

var random = new Random(62);
double[] u = RandomParameters(), v = RandomParameters();
double[] x = new double[Count], y = new double[Count], z = new double[Count];
double[] foundU = new double[Count], foundV = new double[Count];
Example62.Evaluate(u, v, x, y, z);

// The same surface as a member of the family, on the monomials 1, u, v, u², uv, v².
var member = new Quadratic([0, 0, 1, -3, 2, -1], [3, 2, 1, 3, 2, 0], [1, 2, 2, -2, -2, 0]);

Console.WriteLine($"Inverting {Count:N0} points of Example 6.2, with no initial guess.");
var complete = Report("Fixed shape", () => Example62.Invert(x, y, z, foundU, foundV))
    & Report("Family member", () => member.Invert(x, y, z, foundU, foundV));
return complete ? 0 : 1;

double[] RandomParameters() => [.. Enumerable.Range(0, Count).Select(_ => random.NextDouble())];

bool Report(string name, Func<int> invert)
{
    // The first call pays for compilation.
    invert();
    var bytes = GC.GetAllocatedBytesForCurrentThread();
    var start = Stopwatch.GetTimestamp();
    var found = invert();
    var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
    bytes = GC.GetAllocatedBytesForCurrentThread() - bytes;

    var worst = Enumerable.Range(0, Count).Max(i => double.Hypot(foundU[i] - u[i], foundV[i] - v[i]));
    Console.WriteLine($"{name + ":",-15} {found:N0} found, worst parameter error {worst:0.0e0}, {Count / seconds / 1e6:F0} million points a second, {bytes} bytes allocated");
    return found == Count;
}
