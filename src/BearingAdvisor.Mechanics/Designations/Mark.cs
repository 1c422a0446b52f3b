namespace BearingAdvisor.Mechanics.Designations;

/// <summary>A part of a marking. Meaning is null when the code is in no table.</summary>
internal sealed record Mark(string Position, string Code, string? Meaning, string? Effect = null, string? Source = null)
{
    private string[] Effects => Effect?.Split(';') ?? [];

    public bool Has(string effect) => Effects.Contains(effect) || Value(effect) is not null;

    public string? Value(string effect) =>
        Array.Find(Effects, entry => entry.StartsWith(effect + "=", StringComparison.Ordinal))?[(effect.Length + 1)..];
}
