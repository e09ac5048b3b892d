using System.Diagnostics;

namespace PolyGen.Package.Tests;

/// <summary>A folder outside the checkout, with a copy of the source and the packages made from it.</summary>
public sealed class Workspace : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("polygen-");

    public Workspace()
    {
        foreach (var file in Directory.GetFiles(Repository.Root).Concat(Directory.GetFiles(Path.Combine(Repository.Root, "src"), "*", SearchOption.AllDirectories)))
        {
            var relative = Path.GetRelativePath(Repository.Root, file);
            if (!relative.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            {
                Write(Path.Combine("clone", relative), File.ReadAllText(file));
            }
        }

        var projects = Directory.GetFiles(PathOf("clone/src"), "*.csproj", SearchOption.AllDirectories).Select(project => $"<Project Path=\"{project}\" />");
        Write("clone/Packages.slnx", $"<Solution>{string.Concat(projects)}</Solution>");

        // The analyzers have seen this source in the checkout.
        Dotnet("clone", "pack Packages.slnx -c Release -p:RunAnalyzers=false");
    }

    public string PathOf(string relative) => Path.Combine(root.FullName, relative);

    public void Write(string relative, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
        File.WriteAllText(PathOf(relative), text);
    }

    /// <summary>Writes a project that takes PolyGen from the packed package, through a cache of its own so that no older copy is used.</summary>
    public void WritePackageProject(string folder, string properties)
    {
        var globalCache = Dotnet("", "nuget locals global-packages --list").Split(':', 2)[1].Trim();
        Write($"{folder}/Consumer.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                {properties}
                <RestoreAdditionalProjectSources>{PathOf("clone/artifacts")}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{PathOf("packages")}</RestorePackagesPath>
                <RestoreAdditionalProjectFallbackFolders Condition="!Exists('{Path.Combine(globalCache, "polygen")}')">{globalCache}</RestoreAdditionalProjectFallbackFolders>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="PolyGen" Version="0.1.0" /></ItemGroup>
            </Project>
            """);
    }

    /// <summary>Runs the SDK, requires success, and returns what it printed.</summary>
    public string Dotnet(string folder, string arguments, string? variable = null) => Run("dotnet", folder, arguments, variable);

    public string Run(string program, string folder, string arguments, string? variable = null)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = PathOf(folder), RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        // A shared compiler would go on looking for the generator in this folder after it is gone.
        (start.Environment["UseSharedCompilation"], start.Environment["MSBUILDDISABLENODEREUSE"], start.Environment["DOTNET_ROLL_FORWARD"]) = ("false", "1", "Major");
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        if (variable?.Split('=') is [var key, var value])
        {
            start.Environment[key] = value;
        }

        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} {arguments}\n{output.Result}\n{errors.Result}");
        return output.Result;
    }

    public void Dispose() => root.Delete(recursive: true);
}
