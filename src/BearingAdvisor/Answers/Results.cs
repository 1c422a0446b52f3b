using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Storage;

namespace BearingAdvisor;

/// <summary>
/// Whatever could be worked out, unrounded. Null means it does not apply or a figure for it is unknown.
/// </summary>
public sealed partial record Results
{
    public Family? Family { get; init; }

    /// <summary>The type by Fa/R alone.</summary>
    public BearingType? IndicatedType { get; init; }
    public double? BoreMm { get; init; }

    /// <summary>Null when advise finds nothing that passes; the figures are then those of the nearest miss.</summary>
    public Bearing? Bearing { get; init; }

    /// <summary>Which catalogue row was checked for the marking and what differs; null if the one named.</summary>
    public string? TakenFor
    {
        get => Bearing?.TakenFor ?? field;
        init;
    }

    /// <summary>With precision, clearance and the like; null where the maker's marks are not known.</summary>
    public string? OrderDesignation { get; init; }

    /// <summary>All that is ordered. For a shaft or two supports, that of every seat together.</summary>
    public IReadOnlyList<Part>? Parts { get; init; }
    public HousingSize? Housing { get; init; }

    /// <summary>With no maker given: how the other makers' versions of the pick fare on load, speed and heat.</summary>
    public IReadOnlyList<Candidate>? OtherMakers { get; init; }

    /// <summary>With find_load: the highest loads that it takes.</summary>
    [JsonPropertyName("permissible_radial_load_N")]
    public double? PermissibleRadialLoadN { get; init; }

    [JsonPropertyName("permissible_axial_load_N")]
    public double? PermissibleAxialLoadN { get; init; }
    public JointFigures? Joint { get; init; }
    public bool? NeedsOpposedPartner { get; init; }
    public double? RequiredLifeH { get; init; }

    [JsonPropertyName("equivalent_load_N")]
    public double? EquivalentLoadN { get; init; }

    [JsonPropertyName("basic_life_Mrev")]
    public double? BasicLifeMrev { get; init; }
    public double? BasicLifeH { get; init; }
    public double? StaticSafety { get; init; }

    [JsonPropertyName("required_C_kN")]
    public double? RequiredRatingKn { get; init; }

    [JsonPropertyName("rated_viscosity_mm2_s")]
    public double? RatedViscosity { get; init; }
    public double? Kappa { get; init; }
    public double? ContaminationFactor { get; init; }
    public double? A1 { get; init; }
    public double? AIso { get; init; }
    public double? ModifiedLifeH { get; init; }

    [JsonPropertyName("first_fill_cm3")]
    public double? FirstFillCm3 { get; init; }
    public double? RelubricationIntervalH { get; init; }
    public double? RelubricationG { get; init; }

    /// <summary>Of a closed ball bearing or an insert.</summary>
    public double? GreaseLifeH { get; init; }
    public double? OilChangeMonths { get; init; }
    public LubricationAdvice? Lubrication { get; init; }
    public SealAdvice? Seals { get; init; }
    public Fits? Fits { get; init; }
    public Clearance? Clearance { get; init; }
    public Mounting? Mounting { get; init; }
    public FrictionLoss? Friction { get; init; }
    public Thermal? Thermal { get; init; }
    public ContactFigures? Contact { get; init; }
    public Preload? Preload { get; init; }

    public Arrangement? Arrangement { get; init; }

    /// <summary>Of two supports, each one's own results.</summary>
    public Results? A { get; init; }
    public Results? B { get; init; }

    /// <summary>
    /// Within a or b: what the bearing does for the shaft, and the external and induced thrust that it carries.
    /// </summary>
    public Role? Role { get; init; }

    [JsonPropertyName("axial_load_N")]
    public double? AxialLoadN { get; init; }

    public Liner? Liner { get; init; }
    public JournalFigures? Radial { get; init; }
    public ThrustFigures? Thrust { get; init; }
    public PlainAdvice? Construction { get; init; }
    public BushFit? Bush { get; init; }
    public OilFilm? Film { get; init; }
    public WearFigures? Wear { get; init; }
    public PadFigures? Hydrostatic { get; init; }
    public InstrumentFigures? Instrument { get; init; }

    /// <summary>Where both families work: the one advised, then the other.</summary>
    public IReadOnlyList<FamilyBest>? Comparison { get; init; }

    public IReadOnlyList<Candidate>? Alternatives { get; init; }
    public IReadOnlyList<Candidate>? Rejected { get; init; }
    public Candidate? NearestMiss { get; init; }

    /// <summary>Of a diagnosis: the faults of the machine that fit the signs, best first.</summary>
    public IReadOnlyList<ConditionScore>? Conditions { get; init; }

    public Understanding? Understood { get; init; }

    /// <summary>Of a fail: changes that were each run and found to hold. Empty when no single change does.</summary>
    public IReadOnlyList<Cure>? Cures { get; init; }

    /// <summary>Of advice with no machine named: things left unsaid that, when run, changed the pick.</summary>
    public IReadOnlyList<Cure>? Unknowns { get; init; }

    /// <summary>The numbers that lists of counterparts give in the other designation system.</summary>
    public IReadOnlyList<string>? Counterparts { get; init; }
    public IReadOnlyList<Equivalent>? Equivalents { get; init; }
    public Substitution? Substitute { get; init; }

    /// <summary>
    /// inner-race, outer-race, rolling-element, cage or none; null without a recording and a geometry.
    /// </summary>
    public string? Fault { get; init; }

    /// <summary>Why the fault, or its absence, is in doubt.</summary>
    public string? Reservation { get; init; }
    public DefectFrequencies? Frequencies { get; init; }
    public SignalFigures? Signal { get; init; }

    /// <summary>A to D, by ISO 20816-3.</summary>
    public string? Zone { get; init; }

    /// <summary>Failure modes, best first.</summary>
    public IReadOnlyList<ModeScore>? Modes { get; init; }
    public DiagnosisAdvice? Diagnosis { get; init; }

    public IReadOnlyList<Reading>? Readings { get; init; }
}
