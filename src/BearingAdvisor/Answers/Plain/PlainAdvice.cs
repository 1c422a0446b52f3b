using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>How a plain bearing is built and lubricated, and what it needs of the journal.</summary>
public sealed record PlainAdvice(
    string? Build,
    string? Lubricant,
    string? FrictionRegime,
    double? FrictionCoefficient,
    [property: JsonPropertyName("journal_hardness_HRC")] double? JournalHardnessHrc,
    [property: JsonPropertyName("journal_Ra_um")] double? JournalRaUm
);
