using PolyGen.Samples;

namespace PolyGen.Runtime.Tests.ControlNets;

public sealed class BptFileTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public void A_byte_order_mark_CRLF_tabs_and_blank_lines_are_ordinary()
    {
        File.WriteAllText(path, "\uFEFF1\r\n\r\n1\t1\r\n0 0 0\r\n 0\t1 0 \r\n\r\n1 0 0\r\n1 1 2.5e-1");
        Assert.Equal([0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0.25], Assert.Single(BptFile.Read(path)).Points);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("1\n3 0", 2)]
    [InlineData("1\n1 1\n\n0 0 0\n0 1,5 0", 5)]
    [InlineData("1\n1 1\n0 0 0\n0 1 NaN", 4)]
    [InlineData("2\n1 1\n0 0 0\n0 1 0\n1 0 0\n1 1 1\n", 7)]
    [InlineData("1\n1 1\n0 0 0\n0 1 0\n1 0 0\n1 1 1\n1 1", 7)]
    public void Damage_is_reported_with_its_line(string text, int line)
    {
        File.WriteAllText(path, text);
        Assert.Contains($", line {line}:", Assert.Throws<InvalidDataException>(() => BptFile.Read(path)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Raising_the_degrees_keeps_the_patch()
    {
        var patch = new Bicubic(new ControlNet(1, 2, [0, 0, 0, 0, 0.5, 0, 0, 1, 0, 1, 0, 0, 1, 0.5, 0, 1, 1, 1]).RaisedTo(3, 3).Points);
        var (x, y, z) = patch.Evaluate(0.3, 0.6);
        Assert.InRange(Sampling.Distance([x, y, z], [0.3, 0.6, 0.3 * 0.36]), 0, 1e-15);
    }
}
