using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>Opens a database of the user's for one piece of work. Unlike the catalogue it is never rebuilt, replaced or downgraded.</summary>
/// <param name="migrations">user_version counts those applied.</param>
/// <param name="unwritten">What follows for the user from a write that failed.</param>
internal sealed class UserFile(
    string home,
    string name,
    int applicationId,
    string[] migrations,
    string title,
    string unwritten
)
{
    private const int Busy = 5,
        Locked = 6,
        ReadOnly = 8,
        Io = 10,
        Corrupt = 11,
        Full = 13,
        CannotOpen = 14;

    public string Path { get; } = System.IO.Path.Combine(home, name);

    /// <summary>Reads without making a file. Where there is none yet, the work sees an empty one.</summary>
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

                case var version when version < migrations.Length:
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
        var database = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = mode,
                Pooling = false,
                DefaultTimeout = 60,
            }.ToString()
        );
        database.Open();
        return database;
    }

    private void Migrate(SqliteConnection database, int from)
    {
        for (var version = from; version < migrations.Length; version++)
        {
            database.Run(
                $"{migrations[version]} PRAGMA application_id = {applicationId}; PRAGMA user_version = {version + 1};"
            );
        }
    }

    private int Version(SqliteConnection database) =>
        database.Rows(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version",
            row => new[] { row.GetInt32(0), row.GetInt32(1), row.GetInt32(2) }
        )[0] switch
        {
            [0, 0, 0] => 0,
            [var id, > 0 and var version, _] when id == applicationId && version <= migrations.Length => version,
            [var id, > 0 and var version, _] when id == applicationId => throw new StorageException(
                $"The {title} {Path} is of format {version}, and this program knows {migrations.Length}. It was left as it is. Upgrade bearing-advisor, or set BEARING_ADVISOR_HOME to another folder."
            ),
            _ => throw new StorageException(
                $"{Path} is not this program's {title}. It was left as it is. Move it away, or set BEARING_ADVISOR_HOME to another folder."
            ),
        };

    private T Guarded<T>(bool writing, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception cause)
            when (cause is SqliteException or IOException or UnauthorizedAccessException or InvalidDataException)
        {
            var code = (cause as SqliteException)?.SqliteErrorCode
                ?? (cause is InvalidDataException ? Corrupt : CannotOpen);
            var cure = code switch
            {
                Busy or Locked => "Another program has held it for a minute; close that and try again.",
                Full or Io => "The disk may be full or failing; free some space and try again.",
                ReadOnly or CannotOpen => "Make its folder writable, or set BEARING_ADVISOR_HOME to one that is.",
                _ =>
                    "It is damaged, and was left as it is. Restore it from a backup, or move it away to start a new one.",
            };
            throw new StorageException(
                $"The {title} {Path} cannot be {(writing ? "written" : "read")}: {cause.Message} {cure}{(writing ? " " + unwritten : "")}",
                cause
            )
            {
                IsDamage = code is not (Busy or Locked or Full or Io or ReadOnly or CannotOpen),
            };
        }
    }
}
