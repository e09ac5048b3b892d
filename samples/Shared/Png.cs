using System.Buffers.Binary;
using System.IO.Compression;

namespace PolyGen.Samples;

/// <summary>Writes 8-bit RGB pictures.</summary>
internal static class Png
{
    /// <summary>The pixels are three bytes each, row by row from the top.</summary>
    public static void Write(string path, int width, int height, ReadOnlySpan<byte> pixels)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            // Filter 1 stores each byte less the one a pixel to its left, which suits smooth shading.
            var row = new byte[1 + (3 * width)];
            row[0] = 1;
            for (var start = 0; start < 3 * width * height; start += 3 * width)
            {
                for (var i = 0; i < 3 * width; i++)
                {
                    row[1 + i] = unchecked((byte)(pixels[start + i] - (i < 3 ? 0 : pixels[start + i - 3])));
                }

                zlib.Write(row);
            }
        }

        using var file = File.Create(path);
        file.Write([0x89, .. "PNG\r\n"u8, 0x1A, (byte)'\n']);
        WriteChunk(file, [.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)height), 8, 2, 0, 0, 0]);
        WriteChunk(file, [.. "IDAT"u8, .. compressed.ToArray()]);
        WriteChunk(file, [.. "IEND"u8]);
    }

    private static void WriteChunk(Stream file, byte[] typeAndData)
    {
        var crc = uint.MaxValue;
        foreach (var value in typeAndData)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ (0xEDB88320 * (crc & 1));
            }
        }

        file.Write([.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(~crc)]);
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
