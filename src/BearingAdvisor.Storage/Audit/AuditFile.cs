using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Opens audit.db for one piece of work. Unlike the catalogue it is the user's: it is never rebuilt, replaced or downgraded.</summary>
internal sealed class AuditFile(string home)
{
    private const int ApplicationId = 0x42414456;
    private const int Busy = 5, Locked = 6, ReadOnly = 8, Io = 10, Corrupt = 11, Full = 13, CannotOpen = 14;

    // A change is a new migration at the end; user_version counts those applied. A record's content is never rewritten, as its hash covers it.
    private static readonly string[] Migrations =
    [
        """
        CREATE TABLE decisions (
            seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, time TEXT NOT NULL, kind TEXT NOT NULL, verdict TEXT, subject TEXT,
            project TEXT, tag TEXT, author TEXT, hash TEXT NOT NULL);
        CREATE INDEX decisions_by_time ON decisions (time);
        CREATE TABLE contents (seq INTEGER PRIMARY KEY, zlib BLOB NOT NULL);
        CREATE TABLE knowledge (hash TEXT PRIMARY KEY, zlib BLOB NOT NULL);
        CREATE TABLE builds (fingerprint TEXT PRIMARY KEY, knowledge TEXT NOT NULL);
        CREATE TABLE terms (term INTEGER PRIMARY KEY, text TEXT NOT NULL UNIQUE, uses INTEGER NOT NULL);
        CREATE TABLE marks (term INTEGER NOT NULL, seq INTEGER NOT NULL, PRIMARY KEY (term, seq)) WITHOUT ROWID;
        """,
    ];

    public string Path { get; } = System.IO.Path.Combine(home, "audit.db");

    /// <summary>Reads without making a file. Where there is none yet, the work sees an empty log.</summary>
    public T Read<T>(Func<SqliteConnection, T> work) => Guarded(writing: false, () =>
    {
        // Opened for writing if possible, so that SQLite can undo what a killed writer left half done.
        using var database = File.Exists(Path) ? Connect(Path, SqliteOpenMode.ReadWrite) : null;
        switch (database is null ? 0 : Version(database))
        {
            case 0:
                using (var empty = Connect(":memory:", SqliteOpenMode.ReadWriteCreate))
                {
                    Migrate(empty, 0);
                    return work(empty);
                }

            case var version when version < Migrations.Length:
                return Write(work);
            default:
                return work(database!);
        }
    });

    /// <summary>One transaction, which is on the disk when this returns.</summary>
    public T Write<T>(Func<SqliteConnection, T> work) => Guarded(writing: true, () =>
    {
        Directory.CreateDirectory(home);
        using var database = Connect(Path, SqliteOpenMode.ReadWriteCreate);
        database.Run("PRAGMA synchronous = EXTRA; BEGIN IMMEDIATE");
        Migrate(database, Version(database));
        var result = work(database);
        database.Run("COMMIT");
        return result;
    });

    private static SqliteConnection Connect(string path, SqliteOpenMode mode)
    {
        var database = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false, DefaultTimeout = 60 }.ToString());
        database.Open();
        return database;
    }

    private static void Migrate(SqliteConnection database, int from)
    {
        for (var version = from; version < Migrations.Length; version++)
        {
            database.Run($"{Migrations[version]} PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {version + 1};");
        }
    }

    private int Version(SqliteConnection database) =>
        database.Rows("SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version", row => new[] { row.GetInt32(0), row.GetInt32(1), row.GetInt32(2) })[0] switch
        {
            [0, 0, 0] => 0,
            [ApplicationId, > 0 and var version, _] when version <= Migrations.Length => version,
            [ApplicationId, > 0 and var version, _] => throw new StorageException(
                $"The audit log {Path} is of format {version}, and this program knows {Migrations.Length}. It was left as it is. Upgrade bearing-advisor, or set BEARING_ADVISOR_HOME to another folder."),
            _ => throw new StorageException($"{Path} is not an audit log of this program. It was left as it is. Move it away, or set BEARING_ADVISOR_HOME to another folder."),
        };

    private T Guarded<T>(bool writing, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception cause) when (cause is SqliteException or IOException or UnauthorizedAccessException or InvalidDataException)
        {
            var code = (cause as SqliteException)?.SqliteErrorCode ?? (cause is InvalidDataException ? Corrupt : CannotOpen);
            var cure = code switch
            {
                Busy or Locked => "Another program has held it for a minute; close that and try again.",
                Full or Io => "The disk may be full or failing; free some space and try again.",
                ReadOnly or CannotOpen => "Make its folder writable, or set BEARING_ADVISOR_HOME to one that is.",
                _ => "It is damaged, and was left as it is. Restore it from a backup, or move it away to start a new log.",
            };
            throw new StorageException(
                $"The audit log {Path} cannot be {(writing ? "written" : "read")}: {cause.Message} {cure}{(writing ? " No answer was given; --no-audit gives one without a record." : "")}", cause)
            { IsDamage = code is not (Busy or Locked or Full or Io or ReadOnly or CannotOpen) };
        }
    }
}
