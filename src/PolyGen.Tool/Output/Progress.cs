namespace PolyGen.Tool.Output;

internal static class Progress
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    /// <summary>Runs work that writes nothing, and says now and then that it goes on. Cancellation does not wait for it.</summary>
    public static async Task<T> Of<T>(string activity, TextWriter errors, Func<T> work, CancellationToken cancellation)
    {
        var task = Task.Run(work, cancellation).WaitAsync(cancellation);
        for (var elapsed = Interval; await Task.WhenAny(task, Task.Delay(Interval, CancellationToken.None)) != task; elapsed += Interval)
        {
            await errors.WriteLineAsync($"{activity}, {elapsed.TotalSeconds} s so far. Ctrl+C stops it.");
        }

        return await task;
    }
}
