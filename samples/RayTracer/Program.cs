using RayTracer;

var width = 800;
if (args.Length > 3 || args is [['-', ..], ..] || (args.Length > 1 && !(int.TryParse(args[1], out width) && width is >= 16 and <= 8192)))
{
    Console.Error.WriteLine("Usage: RayTracer [picture.png [width, 16 to 8192 [model.bpt]]]");
    return 2;
}

try
{
    var model = args is [_, _, var file] ? BptFile.Read(file) : Vase.Patches();
    if (model.Exists(net => Math.Max(net.DegreeU, net.DegreeV) > 3))
    {
        throw new InvalidDataException($"{args[2]}: this sample draws patches of degree 3 at most.");
    }

    var (path, height) = (args.FirstOrDefault("scene.png"), width * 9 / 16);
    Png.Write(path, width, height, Render(new Camera(new Scene(model)), width, height));
    Console.WriteLine($"\rWrote {path}.");
    return 0;
}
catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine($"\r{error.Message}");
    return 2;
}

static byte[] Render(Camera camera, int width, int height)
{
    var (pixels, done) = (new byte[3 * width * height], 0);
    Parallel.For(0, height, row =>
    {
        for (var column = 0; column < width; column++)
        {
            // Four samples on a turned grid.
            var colour = default(Vector);
            for (var k = 0; k < 4; k++)
            {
                colour += camera.Look(((2 * (column + ((k + 0.5) / 4))) - width) / width, (height - (2 * (row + (((k * 2 % 4) + (k / 2) + 0.5) / 4)))) / width) * 0.25;
            }

            ReadOnlySpan<byte> pixel = [Encode(colour.X), Encode(colour.Y), Encode(colour.Z)];
            pixel.CopyTo(pixels.AsSpan(3 * ((row * width) + column)));
        }

        if (Interlocked.Increment(ref done) is var rows && rows * 20 / height > (rows - 1) * 20 / height)
        {
            Console.Write($"\r{rows * 100 / height,3}%");
        }
    });
    return pixels;

    static byte Encode(double linear) => (byte)(255 * Math.Pow(Math.Clamp(linear, 0, 1), 1 / 2.2));
}
