namespace BearingAdvisor.Cases;

/// <summary>
/// A key as typed, with a text, a number in the key's own unit, a list of texts, further entries, or nothing.
/// </summary>
internal sealed record Entry(string Key, object? Value, DecimalSign? Sign = null);
