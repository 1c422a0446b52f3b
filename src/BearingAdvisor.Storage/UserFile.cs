using Dapper;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace BearingAdvisor.Storage;

/// <summary>
/// Opens a database of the user's for one piece of work.
/// Unlike the catalogue it is never rebuilt, replaced or downgraded.
/// </summary>
/// <param name="migrations">user_version counts those applied. All but the first only add tables.</param>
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
    private const int LongestWaitSeconds = 60;

    public string Path { get; } = System.IO.Path.Combine(home, name);

    public bool Exists => File.Exists(Path);

    /// <summary>Reads without making a file. Where there is none yet, the work sees an empty one.</summary>
    public T Read<T>(Func<SqliteConnection, T> work)
    {
        try
        {
            if (!Exists)
            {
                return ReadEmpty(work);
            }

            // Opened for writing if possible, so that SQLite can undo what a killed writer left half done.
            using var database = Connect(Path, SqliteOpenMode.ReadWrite);
            var version = VersionOf(database);
            if (version == 0)
            {
                return ReadEmpty(work);
            }

            // Reading changes no file, so an archived one stays as it is. The tables that it lacks are lent, empty.
            for (var lacking = version; lacking < migrations.Length; lacking++)
            {
                database.Run(
                    migrations[lacking].Replace("CREATE TABLE", "CREATE TEMP TABLE", StringComparison.Ordinal)
                );
            }

            return work(database);
        }
        catch (Exception cause) when (IsStorageFault(cause))
        {
            throw Failure(cause, "read", consequence: "");
        }
    }

    /// <summary>One transaction, which is on the disk when this returns.</summary>
    public T Write<T>(Func<SqliteConnection, T> work)
    {
        try
        {
            Directory.CreateDirectory(home);
            using var database = Connect(Path, SqliteOpenMode.ReadWriteCreate);
            database.Run("PRAGMA synchronous = EXTRA; BEGIN IMMEDIATE");
            Migrate(database, VersionOf(database));
            var result = work(database);
            database.Run("COMMIT TRANSACTION");
            return result;
        }
        catch (Exception cause) when (IsStorageFault(cause))
        {
            throw Failure(cause, "written", consequence: " " + unwritten);
        }
    }

    private static SqliteConnection Connect(string path, SqliteOpenMode mode)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = mode,
            Pooling = false,
            DefaultTimeout = LongestWaitSeconds,
        };
        var database = new SqliteConnection(settings.ToString());
        database.Open();
        return database;
    }

    private static bool IsStorageFault(Exception cause) =>
        cause is SqliteException or IOException or UnauthorizedAccessException or InvalidDataException;

    /// <summary>The cure where the disk, a lock or a permission is at fault. Null where the content is.</summary>
    private static string? CureOfSurroundings(Exception cause)
    {
        var code = cause switch
        {
            SqliteException sqlite => sqlite.SqliteErrorCode,
            InvalidDataException => SQLITE_CORRUPT,
            _ => SQLITE_CANTOPEN,
        };
        return code switch
        {
            SQLITE_BUSY or SQLITE_LOCKED => "Another program has held it for a minute; close that and try again.",
            SQLITE_FULL or SQLITE_IOERR => "The disk may be full or failing; free some space and try again.",
            SQLITE_READONLY or SQLITE_CANTOPEN =>
                "Make its folder writable, or set BEARING_ADVISOR_HOME to one that is.",
            _ => null,
        };
    }

    private T ReadEmpty<T>(Func<SqliteConnection, T> work)
    {
        using var empty = Connect(":memory:", SqliteOpenMode.ReadWriteCreate);
        Migrate(empty, 0);
        return work(empty);
    }

    private void Migrate(SqliteConnection database, int from)
    {
        for (var version = from; version < migrations.Length; version++)
        {
            database.Run(migrations[version]);
            database.Run($"PRAGMA application_id = {applicationId}; PRAGMA user_version = {version + 1};");
        }
    }

    /// <summary>Zero for an empty file. A file of another program, or of a later format, is refused.</summary>
    private int VersionOf(SqliteConnection database)
    {
        var header = database.QueryFirst<Header>(
            """
            SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) AS Definitions
            FROM pragma_application_id, pragma_user_version
            """
        );
        if (header is { ApplicationId: 0, UserVersion: 0, Definitions: 0 })
        {
            return 0;
        }

        if (header.ApplicationId != applicationId || header.UserVersion <= 0)
        {
            throw new StorageException(
                $"{Path} is not this program's {title}. It was left as it is. "
                    + "Move it away, or set BEARING_ADVISOR_HOME to another folder."
            );
        }

        if (header.UserVersion > migrations.Length)
        {
            throw new StorageException(
                $"The {title} {Path} is of format {header.UserVersion}, and this program knows {migrations.Length}. "
                    + "It was left as it is. Upgrade bearing-advisor, or set BEARING_ADVISOR_HOME to another folder."
            );
        }

        return (int)header.UserVersion;
    }

    private StorageException Failure(Exception cause, string action, string consequence)
    {
        const string CureOfDamage =
            "It is damaged, and was left as it is. Restore it from a backup, or move it away to start a new one.";
        var cure = CureOfSurroundings(cause);
        var message = $"The {title} {Path} cannot be {action}: {cause.Message} {cure ?? CureOfDamage}{consequence}";
        return new(message, cause) { IsDamage = cure is null };
    }

    internal sealed record Header(long ApplicationId, long UserVersion, long Definitions);
}
