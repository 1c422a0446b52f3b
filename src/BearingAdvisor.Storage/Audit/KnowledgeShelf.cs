using System.Text;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>
/// Keeps each version of the rules once. Describing the rules is slow, so the table builds remembers which version a
/// program and its house rules have. A row's key ends in a hash of the whole row, and an altered row is not believed.
/// </summary>
internal sealed class KnowledgeShelf
{
    private const string SealMark = " sealed ";

    private static readonly string HashesQuery = $"SELECT {Sql.TextOrEmpty("hash")} FROM knowledge";
    private static readonly string BuildsQuery =
        $"SELECT {Sql.TextOrEmpty("fingerprint")}, {Sql.TextOrEmpty("knowledge")} FROM builds";
    private static readonly string BuildsByPrefixQuery = $"{BuildsQuery} WHERE instr(fingerprint, @prefix) = 1";

    // Comparing the stored bytes with these spares unpacking and hashing them for every write.
    private Version? lastKept;

    /// <summary>Null if it is missing or does not match its hash.</summary>
    public static byte[]? Read(SqliteConnection database, string hash) => Packing.Unpack(Packed(database, hash), hash);

    /// <summary>Null if every version matches its hash, and every build names the version that it had.</summary>
    public static string? Fault(SqliteConnection database)
    {
        // The builds are read first, as a version is stored together with the build that names it.
        List<Build> builds = [.. database.Query<Build>(BuildsQuery)];
        List<string> hashes = [.. database.Query<string>(HashesQuery)];
        if (hashes.Find(hash => Read(database, hash) is null) is { } altered)
        {
            return $"The rules kept as {altered} were altered.";
        }

        // Rows with no seal were written by an earlier program, and are never used.
        var isSound = builds.TrueForAll(build =>
            hashes.Contains(build.Knowledge) && (!build.HasSeal || build.MatchesSeal)
        );
        return isSound ? null : "The table builds was altered: it names other rules than a program ran with.";
    }

    /// <summary>The hash of the rules in force, which are in the log, and whole, when this returns.</summary>
    public string Keep(SqliteConnection database, string fingerprint, Func<byte[]> describe)
    {
        if (lastKept?.Fingerprint == fingerprint && IsStillStored(database, lastKept))
        {
            return lastKept.Hash;
        }

        lastKept = Find(database, fingerprint) ?? Store(database, fingerprint, describe());
        return lastKept.Hash;
    }

    private static bool IsStillStored(SqliteConnection database, Version version) =>
        Packed(database, version.Hash).AsSpan().SequenceEqual(version.Packed);

    private static Version? Find(SqliteConnection database, string fingerprint)
    {
        var builds = database.Query<Build>(BuildsByPrefixQuery, new { prefix = fingerprint + SealMark });
        var remembered = builds.FirstOrDefault(build => build.Fingerprint == KeyOf(fingerprint, build.Knowledge));
        if (remembered is null)
        {
            return null;
        }

        var packed = Packed(database, remembered.Knowledge);
        return Packing.Holds(packed, remembered.Knowledge) ? new(fingerprint, remembered.Knowledge, packed) : null;
    }

    private static Version Store(SqliteConnection database, string fingerprint, byte[] described)
    {
        Version version = new(fingerprint, Packing.Hash(described), Packing.Pack(described));
        database.RunWith("INSERT OR REPLACE INTO knowledge VALUES (@p0, @p1)", version.Hash, version.Packed);
        database.RunWith(
            "INSERT OR REPLACE INTO builds VALUES (@p0, @p1)",
            KeyOf(fingerprint, version.Hash),
            version.Hash
        );
        return version;
    }

    private static string KeyOf(string fingerprint, string knowledge) =>
        fingerprint + SealMark + Packing.Hash(Encoding.UTF8.GetBytes(fingerprint + knowledge));

    private static byte[] Packed(SqliteConnection database, string hash)
    {
        const string Query = "SELECT zlib FROM knowledge WHERE hash = @hash AND typeof(zlib) = 'blob'";
        return database.ExecuteScalar<byte[]>(Query, new { hash }) ?? [];
    }

    private sealed record Version(string Fingerprint, string Hash, byte[] Packed);

    /// <param name="Fingerprint">The fingerprint with its seal, if it has one.</param>
    internal sealed record Build(string Fingerprint, string Knowledge)
    {
        public bool HasSeal => SealAt >= 0;

        public bool MatchesSeal => Fingerprint == KeyOf(Fingerprint[..SealAt], Knowledge);

        // The name of an imported file is part of a fingerprint, and could hold the mark too.
        private int SealAt
        {
            get
            {
                var place = Fingerprint.LastIndexOf(SealMark, StringComparison.Ordinal);
                return place >= 0 && Fingerprint[(place + SealMark.Length)..].All(char.IsAsciiHexDigit) ? place : -1;
            }
        }
    }
}
