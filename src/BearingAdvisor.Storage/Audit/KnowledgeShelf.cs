using System.Text;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>
/// Keeps each version of the rules once. Describing the rules is slow, so the table builds remembers which version a
/// program and its house rules have. A row's key ends in a hash of the whole row, and an altered row is not believed.
/// </summary>
internal sealed class KnowledgeShelf
{
    private const string SealMark = " sealed ";

    // Comparing the stored bytes with these spares unpacking and hashing them for every write.
    private Version? lastKept;

    /// <summary>Null if it is missing or does not match its hash.</summary>
    public static byte[]? Read(SqliteConnection database, string hash) => Packing.Unpack(Packed(database, hash), hash);

    /// <summary>Null if every version matches its hash, and every build names the version that it had.</summary>
    public static string? Fault(SqliteConnection database)
    {
        // The builds are read first, as a version is stored together with the build that names it.
        var builds = Builds(database, "true", null);
        var hashes = database.Rows("SELECT hash FROM knowledge", row => row[0] as string ?? "");
        if (hashes.Find(hash => Read(database, hash) is null) is { } altered)
        {
            return $"The rules kept as {altered} were altered.";
        }

        // Rows with no seal were written by an earlier program, and are never used.
        var isSound = builds.TrueForAll(build => hashes.Contains(build.Knowledge) && (!build.HasSeal || build.IsTrue));
        return isSound ? null : "The table builds was altered: it names other rules than a program ran with.";
    }

    /// <summary>The hash of the rules in force, which are in the log, and whole, when this returns.</summary>
    public string Keep(SqliteConnection database, string fingerprint, Func<byte[]> describe)
    {
        if (
            lastKept is { } known
            && known.Fingerprint == fingerprint
            && Packed(database, known.Hash).AsSpan().SequenceEqual(known.Packed)
        )
        {
            return known.Hash;
        }

        lastKept = Find(database, fingerprint) ?? Store(database, fingerprint, describe());
        return lastKept.Hash;
    }

    private static Version? Find(SqliteConnection database, string fingerprint)
    {
        var builds = Builds(database, "instr(fingerprint, @p0) = 1", fingerprint + SealMark);
        if (builds.Find(build => build.Key == KeyOf(fingerprint, build.Knowledge)) is not { } remembered)
        {
            return null;
        }

        var packed = Packed(database, remembered.Knowledge);
        var isWhole = Packing.Unpack(packed, remembered.Knowledge) is not null;
        return isWhole ? new(fingerprint, remembered.Knowledge, packed) : null;
    }

    private static Version Store(SqliteConnection database, string fingerprint, byte[] described)
    {
        Version version = new(fingerprint, Packing.Hash(described), Packing.Pack(described));
        database.Run(
            "INSERT OR REPLACE INTO knowledge VALUES (@p0, @p1); INSERT OR REPLACE INTO builds VALUES (@p2, @p0)",
            version.Hash,
            version.Packed,
            KeyOf(fingerprint, version.Hash)
        );
        return version;
    }

    private static string KeyOf(string fingerprint, string knowledge) =>
        fingerprint + SealMark + Packing.Hash(Encoding.UTF8.GetBytes(fingerprint + knowledge));

    private static byte[] Packed(SqliteConnection database, string hash) =>
        database.Rows("SELECT zlib FROM knowledge WHERE hash = @p0", row => row[0] as byte[], hash).FirstOrDefault()
        ?? [];

    private static List<Build> Builds(SqliteConnection database, string condition, string? value) =>
        database.Rows(
            $"SELECT fingerprint, knowledge FROM builds WHERE {condition}",
            row => new Build(row[0] as string ?? "", row[1] as string ?? ""),
            value
        );

    private sealed record Version(string Fingerprint, string Hash, byte[] Packed);

    private sealed record Build(string Key, string Knowledge)
    {
        public bool HasSeal => SealAt >= 0;

        public bool IsTrue => Key == KeyOf(Key[..SealAt], Knowledge);

        // The name of an imported file is part of a fingerprint, and could hold the mark too.
        private int SealAt
        {
            get
            {
                var place = Key.LastIndexOf(SealMark, StringComparison.Ordinal);
                return place >= 0 && Key[(place + SealMark.Length)..].All(char.IsAsciiHexDigit) ? place : -1;
            }
        }
    }
}
