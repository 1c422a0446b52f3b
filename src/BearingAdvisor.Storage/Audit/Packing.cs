using System.IO.Compression;
using System.Security.Cryptography;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A content is UTF-8 JSON. It is hashed as it is and stored compressed.</summary>
internal static class Packing
{
    private const int MostBytes = 64 << 20;

    public static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static byte[] Pack(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(content);
        }

        return packed.ToArray();
    }

    /// <summary>Null unless the cell holds a content with this hash.</summary>
    public static byte[]? Unpack(object cell, string? hash)
    {
        using var zlib = new ZLibStream(new MemoryStream(cell as byte[] ?? []), CompressionMode.Decompress);
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        try
        {
            while (content.Length < MostBytes && zlib.Read(buffer) is > 0 and var read)
            {
                content.Write(buffer, 0, read);
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            return null;
        }

        return content.ToArray() is var bytes && Hash(bytes) == hash ? bytes : null;
    }
}
