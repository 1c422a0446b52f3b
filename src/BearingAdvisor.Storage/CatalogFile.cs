using BearingAdvisor.Mechanics;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>Opens catalog.db, building it first if it is missing, damaged or made from other data. Of the user's it holds only copies.</summary>
internal static class CatalogFile
{
    // Deterministic builds derive a module's id from its content, so these change with the embedded data and with the
    // code that derives columns from it, and cost no hashing at start-up.
    public static string FingerprintWith(IEnumerable<Import> imports) =>
        $"{typeof(CatalogFile).Module.ModuleVersionId:N}{typeof(Bearing).Module.ModuleVersionId:N}{string.Concat(imports.Select(import => $" {import.Source} {import.Hash}"))}";

    public static SqliteConnection Open(string home, string fingerprint)
    {
        var path = Path.Combine(home, "catalog.db");
        try
        {
            return OpenIfCurrent(path, fingerprint) ?? Build(home, path, fingerprint);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or SqliteException)
        {
            throw new StorageException(
                $"The catalogue could not be built in {home}: {cause.Message} Set BEARING_ADVISOR_HOME to a writable folder with free space.", cause);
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
                CatalogSchema.Migrate(database);
                CatalogLoader.Fill(database, new ImportStore(home).All());
            }

            File.Move(draft, path, overwrite: true);
            return Connect(path, SqliteOpenMode.ReadOnly);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException && OpenIfCurrent(path, fingerprint) is { } theirs)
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
            database = Connect(path, SqliteOpenMode.ReadOnly);
            using var command = database.CreateCommand();
            command.CommandText = "SELECT user_version || ' ' || fingerprint FROM build, pragma_user_version";
            if (command.ExecuteScalar() as string == $"{CatalogSchema.Version} {fingerprint}")
            {
                return database;
            }
        }
        catch (SqliteException)
        {
            // Missing or damaged: the caller builds a new one.
        }

        database?.Dispose();
        return null;
    }

    private static SqliteConnection Connect(string path, SqliteOpenMode mode)
    {
        var database = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false }.ToString());
        database.Open();
        return database;
    }
}
