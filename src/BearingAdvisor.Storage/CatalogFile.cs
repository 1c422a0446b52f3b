using System.Text;
using System.Text.RegularExpressions;
using BearingAdvisor.Mechanics;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>
/// Opens the catalogue's file, building it first if it is missing, damaged, edited or made from other data.
/// It holds only copies of the user's data, so nothing is lost by that.
/// </summary>
internal static partial class CatalogFile
{
    // No build takes this long, so the process that began such a draft is gone.
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    // Deterministic builds derive a module's id from its content, so these change with the embedded data and with the
    // code that derives columns from it, and cost no hashing at start-up.
    public static string FingerprintWith(IEnumerable<Import> imports)
    {
        var code = $"{typeof(CatalogFile).Module.ModuleVersionId:N}{typeof(Bearing).Module.ModuleVersionId:N}";
        return code + string.Concat(imports.Select(import => $" {import.Source} {import.Hash}"));
    }

    public static SqliteConnection Open(string home, string fingerprint)
    {
        // Other data gets another name, because Windows cannot replace a file that a running server has open.
        var checksum = CatalogSeal.Checksum(Encoding.UTF8.GetBytes(fingerprint));
        var name = $"catalog-{checksum:x8}.db";
        var path = Path.Combine(home, name);
        var prebuilt = Path.Combine(Prebuilt.BesideProgram.Folder, name);
        try
        {
            if ((OpenIfCurrent(prebuilt, fingerprint) ?? OpenIfCurrent(path, fingerprint)) is { } current)
            {
                return current;
            }

            var built = Build(home, path, fingerprint);
            RemoveOutdated(home, path);
            return built;
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or SqliteException)
        {
            throw new StorageException(
                $"The catalogue could not be built in {home}: {cause.Message} "
                    + "Set BEARING_ADVISOR_HOME to a writable folder with free space.",
                cause
            );
        }
    }

    // Each process builds a file of its own and renames it into place, so none ever sees half a catalogue.
    private static SqliteConnection Build(string home, string path, string fingerprint)
    {
        Directory.CreateDirectory(home);
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var database = Connect(draft, SqliteOpenMode.ReadWriteCreate))
            {
                CatalogLoader.Fill(database, new ImportStore(home).All());
            }

            CatalogSeal.Apply(draft);
            File.Move(draft, path, overwrite: true);
            return Connect(path, SqliteOpenMode.ReadOnly);
        }
        catch (Exception cause) when (IsFileFault(cause) && OpenIfCurrent(path, fingerprint) is { } theirs)
        {
            // Windows cannot replace a file that a quicker process has already opened.
            return theirs;
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static SqliteConnection? OpenIfCurrent(string path, string fingerprint)
    {
        SqliteConnection? database = null;
        try
        {
            if (!File.Exists(path) || !CatalogSeal.IsUnbroken(path))
            {
                return null;
            }

            database = Connect(path, SqliteOpenMode.ReadOnly);
            if (database.ExecuteScalar<string>("SELECT fingerprint FROM build") == fingerprint)
            {
                return database;
            }
        }
        catch (Exception cause) when (cause is SqliteException || IsFileFault(cause))
        {
            // The caller builds a new one.
        }

        database?.Dispose();
        return null;
    }

    private static void RemoveOutdated(string home, string current)
    {
        foreach (var file in new DirectoryInfo(home).GetFiles("catalog*"))
        {
            var isDraftInUse = file.Extension != ".db" && DateTime.UtcNow - file.LastWriteTimeUtc < AbandonedAfter;
            if (file.Name == Path.GetFileName(current) || isDraftInUse || !OwnName().IsMatch(file.Name))
            {
                continue;
            }

            try
            {
                file.Delete();
            }
            catch (Exception cause) when (IsFileFault(cause))
            {
                // Windows keeps a file that is open. A later build removes it.
            }
        }
    }

    private static bool IsFileFault(Exception cause) => cause is IOException or UnauthorizedAccessException;

    private static SqliteConnection Connect(string path, SqliteOpenMode mode)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = mode,
            Pooling = false,
        };
        var database = new SqliteConnection(settings.ToString());
        database.Open();
        return database;
    }

    [GeneratedRegex(@"^catalog(-[0-9a-f]{8})?\.db(\.[0-9a-f]{32}\.tmp(-journal)?)?$")]
    private static partial Regex OwnName();
}
