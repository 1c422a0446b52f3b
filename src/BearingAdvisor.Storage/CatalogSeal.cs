using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BearingAdvisor.Storage;

/// <summary>A checksum of the catalogue's file, kept in its header, which shows an edit made after the build.</summary>
internal static class CatalogSeal
{
    // The application id: four bytes of the header that SQLite leaves to the program.
    private const int Offset = 68;
    private const int End = Offset + sizeof(uint);

    public static void Apply(string path)
    {
        var bytes = File.ReadAllBytes(path);
        BinaryPrimitives.WriteUInt32BigEndian(bytes.AsSpan(Offset), ChecksumAroundSeal(bytes));
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Write);
        RandomAccess.Write(file, bytes.AsSpan(Offset..End), Offset);
    }

    public static bool IsUnbroken(string path)
    {
        var bytes = File.ReadAllBytes(path);
        return bytes.Length >= End
            && BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(Offset)) == ChecksumAroundSeal(bytes);
    }

    /// <summary>CRC-32C, which the processor works out fast enough for every start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Checksum(ReadOnlySpan<byte> bytes, uint checksum = uint.MaxValue)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(bytes);
        foreach (var word in words)
        {
            checksum = BitOperations.Crc32C(checksum, word);
        }

        foreach (var rest in bytes[(words.Length * sizeof(ulong))..])
        {
            checksum = BitOperations.Crc32C(checksum, rest);
        }

        return checksum;
    }

    private static uint ChecksumAroundSeal(ReadOnlySpan<byte> file) => Checksum(file[End..], Checksum(file[..Offset]));
}
