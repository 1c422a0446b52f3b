namespace BearingAdvisor.Storage;

/// <summary>A database could not be made or read. The message says what to do.</summary>
public sealed class StorageException(string message, Exception cause) : Exception(message, cause);
