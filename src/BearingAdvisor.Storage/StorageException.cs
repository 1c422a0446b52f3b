namespace BearingAdvisor.Storage;

/// <summary>A database could not be made, read or written. The message says what to do.</summary>
public sealed class StorageException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>The file's content is at fault, not the disk or the permissions.</summary>
    internal bool IsDamage { get; init; }
}
