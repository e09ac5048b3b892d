using System.Numerics;
using ClebschLines;

const int Size = 800;

var pixels = new byte[3 * Size * Size];
Parallel.For(0, Size * Size, pixel =>
{
    // Four rays a pixel smooth the lines.
    var sum = Vector3.Zero;
    for (var ray = 0; ray < 4; ray++)
    {
        sum += Scene.Colour((((2 * (pixel % Size)) + (ray % 2) + 0.5f) / Size) - 1, 1 - (((2 * (pixel / Size)) + (ray / 2) + 0.5f) / Size));
    }

    for (var channel = 0; channel < 3; channel++)
    {
        pixels[(3 * pixel) + channel] = (byte)(255 * sum[channel] / 4);
    }
});

var path = args is [var given] ? given : "clebsch.png";
Png.Write(path, Size, Size, pixels);
Console.WriteLine($"Wrote {path}: family F{Clebsch.SchlafliFamily}, with {Clebsch.RealLineCount} real lines.");
