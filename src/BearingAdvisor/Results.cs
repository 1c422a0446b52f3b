using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor;

/// <summary>Whatever could be worked out, unrounded. Null means it does not apply or a figure for it is unknown.</summary>
public sealed record Results
{
    public Family? Family { get; init; }

    /// <summary>The type by Fa/R alone.</summary>
    public BearingType? IndicatedType { get; init; }
    public double? BoreMm { get; init; }

    /// <summary>Null when advise finds nothing that passes; the figures are then those of the nearest miss.</summary>
    public Bearing? Bearing { get; init; }
    public bool? NeedsOpposedPartner { get; init; }
    public double? RequiredLifeH { get; init; }
    [JsonPropertyName("equivalent_load_N")] public double? EquivalentLoadN { get; init; }
    [JsonPropertyName("basic_life_Mrev")] public double? BasicLifeMrev { get; init; }
    public double? BasicLifeH { get; init; }
    public double? StaticSafety { get; init; }
    [JsonPropertyName("required_C_kN")] public double? RequiredRatingKn { get; init; }
    [JsonPropertyName("rated_viscosity_mm2_s")] public double? RatedViscosity { get; init; }
    public double? Kappa { get; init; }
    public double? AIso { get; init; }
    public double? ModifiedLifeH { get; init; }
    public double? RelubricationIntervalH { get; init; }
    public double? RelubricationG { get; init; }

    /// <summary>Of a closed bearing: a mean, not a 90 % life.</summary>
    public double? GreaseLifeH { get; init; }
    public LubricationAdvice? Lubrication { get; init; }
    public SealAdvice? Seals { get; init; }
    public Fits? Fits { get; init; }
    public Clearance? Clearance { get; init; }

    /// <summary>Of an opposed pair, each bearing's own results.</summary>
    public Results? A { get; init; }
    public Results? B { get; init; }

    /// <summary>Within a pair: the external and induced thrust that this bearing carries.</summary>
    [JsonPropertyName("axial_load_N")] public double? AxialLoadN { get; init; }

    public Liner? Liner { get; init; }
    public JournalFigures? Radial { get; init; }
    public ThrustFigures? Thrust { get; init; }
    public PlainAdvice? Construction { get; init; }

    public IReadOnlyList<Candidate>? Alternatives { get; init; }
    public IReadOnlyList<Candidate>? Rejected { get; init; }
    public Candidate? NearestMiss { get; init; }

    public IReadOnlyList<Reading>? Readings { get; init; }
}

/// <param name="DnMethod">By the course's d·n table.</param>
/// <param name="Method">After the bearing's own limits.</param>
public sealed record LubricationAdvice(string? DnMethod, string Method, string? Advice, string? Product, Lubricant? Specification, string? RunnerUp);

public sealed record SealAdvice(IReadOnlyList<string> DnOptions, string? Choice);

public sealed record PlainAdvice(
    string? Build,
    string? Lubricant,
    string? FrictionRegime,
    double? FrictionCoefficient,
    [property: JsonPropertyName("journal_hardness_HRC")] double? JournalHardnessHrc,
    [property: JsonPropertyName("journal_Ra_um")] double? JournalRaUm);

/// <summary>A bearing or liner that was weighed and not chosen.</summary>
/// <param name="Faults">The checks that it did not pass cleanly, worst first.</param>
public sealed record Candidate(string Name, Verdict Verdict, Bearing? Bearing, Liner? Liner, double? BasicLifeH, IReadOnlyList<Check> Faults);

/// <summary>One way of reading a marking.</summary>
public sealed record Reading(
    DesignationSystem System, BearingType Type, string? Design, double BoreMm, bool InCatalogue, IReadOnlyList<MarkingPart> Parts);

/// <param name="Meaning">Null when the code is in no table.</param>
public sealed record MarkingPart(string Position, string Code, string? Meaning, string? Source);
