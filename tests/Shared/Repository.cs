namespace PolyGen.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    private static string FindRoot(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "PolyGen.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
