using System.Buffers.Binary;
using System.Text;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>
/// Reads one stream out of the container of an XLS workbook, as [MS-CFB] lays it out. ExcelDataReader keeps its own
/// reader private, and the others are large or not permissively licensed.
/// </summary>
internal sealed class CompoundFile
{
    private const int SmallSectorBytes = 64;
    private const int SmallestLargeStream = 4096;
    private const int EntryBytes = 128;
    private const int NameBytes = 64;
    private const int FirstListLength = 109;

    // Places in the header of the file.
    private const int SectorShiftAt = 0x1E;
    private const int DirectoryStartAt = 0x30;
    private const int SmallTableStartAt = 0x3C;
    private const int FurtherListAt = 0x44;
    private const int FirstListAt = 0x4C;

    // Places in an entry of the directory.
    private const int StreamStartAt = 0x74;
    private const int StreamLengthAt = 0x78;

    private readonly ArraySegment<byte> file;
    private readonly int sectorBytes;
    private readonly List<int> nextSector;
    private readonly byte[] directory;

    public CompoundFile(ArraySegment<byte> file)
    {
        this.file = file;
        sectorBytes = file[SectorShiftAt] == 12 ? 4096 : 512;
        nextSector = [.. TableSectors().SelectMany(sector => Numbers(Sector(sector)))];
        directory = Chain(Number(file, DirectoryStartAt), nextSector, Sector);
    }

    /// <summary>Null if the file has no stream of this name.</summary>
    public byte[]? Stream(string name)
    {
        var entry = directory.Chunk(EntryBytes).FirstOrDefault(entry => NameOf(entry) == name);
        if (entry is null)
        {
            return null;
        }

        var length = Number(entry, StreamLengthAt);
        var content = length >= SmallestLargeStream ? Chain(StartOf(entry), nextSector, Sector) : SmallStream(entry);
        return content[..Math.Min(length, content.Length)];
    }

    private static int Number(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    private static List<int> Numbers(ArraySegment<byte> bytes) =>
        [.. Enumerable.Range(0, bytes.Count / sizeof(int)).Select(place => Number(bytes, sizeof(int) * place))];

    private static int StartOf(ReadOnlySpan<byte> entry) => Number(entry, StreamStartAt);

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, NameBytes).Split('\0')[0];

    /// <summary>The sectors from the first on. The table names each next one, until a negative number.</summary>
    private static byte[] Chain(int first, List<int> table, Func<int, ArraySegment<byte>> sector)
    {
        using var content = new MemoryStream();
        HashSet<int> visited = [];
        for (var current = first; current >= 0; current = table[current])
        {
            RequireFirstVisit(visited, current);
            content.Write(sector(current));
        }

        return content.ToArray();
    }

    private static void RequireFirstVisit(HashSet<int> visited, int sector)
    {
        if (!visited.Add(sector))
        {
            throw new InvalidDataException("The sectors of the workbook run in a circle.");
        }
    }

    // The header lists the first 109 sectors of the table. Each further list ends with the place of the next.
    private List<int> TableSectors()
    {
        var sectors = Numbers(file.Slice(FirstListAt, FirstListLength * sizeof(int)));
        HashSet<int> visited = [];
        var list = Number(file, FurtherListAt);
        while (list >= 0)
        {
            RequireFirstVisit(visited, list);
            var numbers = Numbers(Sector(list));
            sectors.AddRange(numbers[..^1]);
            list = numbers[^1];
        }

        return [.. sectors.Where(sector => sector >= 0).Distinct()];
    }

    // Short streams lie together in that of the first entry, in small sectors with a table of their own.
    private byte[] SmallStream(byte[] entry)
    {
        var table = Numbers(Chain(Number(file, SmallTableStartAt), nextSector, Sector));
        var holder = Chain(StartOf(directory), nextSector, Sector);
        return Chain(StartOf(entry), table, sector => new(holder, sector * SmallSectorBytes, SmallSectorBytes));
    }

    // Some writers leave the last sector short.
    private ArraySegment<byte> Sector(int number)
    {
        var start = checked((number + 1) * sectorBytes);
        return file.Slice(start, Math.Min(sectorBytes, file.Count - start));
    }
}
