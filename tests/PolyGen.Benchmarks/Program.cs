using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using PolyGen.Benchmarks;
using PolyGen.Benchmarks.Models;

switch (args)
{
    case ["generator", .. var filter]:
        GeneratorTimes.Run(string.Concat(filter));
        return;
    case ["models", .. var names]:
        Action[] tables = [SmallShapeTimes.Cubics, SmallShapeTimes.Triangles, SmallShapeTimes.Splines, PatchTimes.Inversion, PatchTimes.Rays, PatchTimes.Closest, MachineLimits.Limits];
        Array.ForEach(Array.FindAll(tables, table => names.Length == 0 || names.Contains(table.Method.Name)), table => table());
        Stages.PrintQueued();
        return;
    case ["curves"]:
        CurveTimes.Run();
        return;
    case ["scaling"]:
        GeneratorTimes.Scaling();
        return;
    case ["resultants"]:
        ResultantTimes.Run();
        return;
    case ["implicitization", .. var seconds]:
        ImplicitizationTimes.Run(TimeSpan.FromSeconds(seconds is [var text] ? int.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : 45));
        return;
}

// In process, because a project for each benchmark would build the generator again each time.
var job = Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(30), logOutput: false)).WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(5).WithIterationCount(12);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job).AddDiagnoser(new MemoryDiagnoser(new MemoryDiagnoserConfig(displayGenColumns: false))));
