using System.Text.Json.Serialization;

namespace BearingAdvisor.Mechanics;

/// <summary>A rolling bearing, from the catalogue or described by the user. Null means unknown, never zero.</summary>
public sealed record Bearing
{
    public string? Maker { get; init; }
    public string? Designation { get; init; }
    public required BearingType Type { get; init; }

    /// <summary>What sets it apart within its type: NU, NJ, four-point, double-row, ringless and so on.</summary>
    public string? Design { get; init; }

    /// <summary>
    /// back-to-back, face-to-face or tandem, when the ratings and factors are those of a matched set.
    /// </summary>
    public string? Arrangement { get; init; }
    public DesignationSystem? System { get; init; }

    /// <summary>The designation without its bore code, such as 62 or NU22.</summary>
    public string? Series { get; init; }

    /// <summary>ISO 15 width and diameter series, such as 02; comparable between GOST and ISO numbers.</summary>
    public string? DimensionSeries { get; init; }

    /// <summary>
    /// A special execution: stainless, tapered-bore, snap-ring, vibratory, flanged, hybrid, insulated or spindle.
    /// </summary>
    public string? Variant { get; init; }

    /// <summary>A special range of its type: inch, spindle, full-complement or oven.</summary>
    public string? Range { get; init; }

    /// <summary>Null where the bore is cylindrical.</summary>
    public bool? TaperedBore
    {
        get => Variant == "tapered-bore" || Locking == "adapter-sleeve" ? true : field;
        init;
    }

    /// <summary>The adapter sleeve that it sits on.</summary>
    public string? Sleeve { get; init; }

    /// <summary>
    /// How an insert holds the shaft: set-screw, eccentric-collar, adapter-sleeve or concentric-sleeve.
    /// </summary>
    public string? Locking { get; init; }

    /// <summary>Of a housed unit: pillow-unit, flange-unit or take-up-unit.</summary>
    public string? Housing { get; init; }
    public string? Cage { get; init; }

    /// <summary>The temperature for which the rings are specially stabilised, if they are.</summary>
    [JsonPropertyName("stabilised_C")]
    public double? StabilisedC { get; init; }

    /// <summary>The clearance group and the precision class, where the marking gives them.</summary>
    public string? Clearance { get; init; }
    public string? Precision { get; init; }

    /// <summary>How many to fit at the seat: 2 for a set made up from catalogue rows.</summary>
    public int? Count { get; init; }
    public int? Rows { get; init; }
    public string? Sealing { get; init; }

    /// <summary>The suffix of a closed bearing's grease, such as GJN, where the marking gives one.</summary>
    public string? Fill { get; init; }

    /// <summary>Its seals rub; false for non-contact and low-friction ones.</summary>
    public bool? ContactSeals { get; init; }

    [JsonPropertyName("d_mm")]
    public double? BoreMm { get; init; }

    /// <summary>The shaft that it fits, which on a sleeve is less than the bore.</summary>
    public double? ShaftMm { get; init; }

    [JsonPropertyName("D_mm")]
    public double? OutsideMm { get; init; }

    [JsonPropertyName("B_mm")]
    public double? WidthMm { get; init; }

    [JsonPropertyName("C_kN")]
    public double? DynamicRatingKn { get; init; }

    [JsonPropertyName("C0_kN")]
    public double? StaticRatingKn { get; init; }

    [JsonPropertyName("Pu_kN")]
    public double? FatigueLimitKn { get; init; }

    [JsonPropertyName("n_ref_rpm")]
    public double? ReferenceSpeedRpm { get; init; }

    [JsonPropertyName("n_limit_rpm")]
    public double? LimitingSpeedRpm { get; init; }

    [JsonPropertyName("n_grease_rpm")]
    public double? GreaseSpeedRpm { get; init; }

    [JsonPropertyName("n_oil_rpm")]
    public double? OilSpeedRpm { get; init; }
    public double? MassKg { get; init; }
    public double? ContactAngleDeg { get; init; }
    public double? F0 { get; init; }
    public double? E { get; init; }

    [JsonPropertyName("Y")]
    public double? Y { get; init; }

    [JsonPropertyName("Y0")]
    public double? Y0 { get; init; }

    [JsonPropertyName("Y1")]
    public double? Y1 { get; init; }

    [JsonPropertyName("Y2")]
    public double? Y2 { get; init; }

    [JsonPropertyName("a_mm")]
    public double? LoadCentreMm { get; init; }
    public double? Kr { get; init; }

    /// <summary>The inside of one row, where it is known. The length is a roller's effective one.</summary>
    public int? RollingElements { get; init; }
    public double? ElementDiameterMm { get; init; }
    public double? ElementLengthMm { get; init; }
    public double? PitchDiameterMm { get; init; }

    /// <summary>A groove's radius over the ball's diameter.</summary>
    public double? InnerGrooveRatio { get; init; }
    public double? OuterGrooveRatio { get; init; }

    [JsonPropertyName("r_min_mm")]
    public double? ChamferMinMm { get; init; }

    [JsonPropertyName("da_min_mm")]
    public double? ShaftShoulderMinMm { get; init; }

    [JsonPropertyName("Da_max_mm")]
    public double? HousingShoulderMaxMm { get; init; }
    public string? Source { get; init; }

    /// <summary>The name of the user's import that it comes from.</summary>
    public string? Import { get; init; }

    /// <summary>The name of a stock list that holds it.</summary>
    public string? Stock { get; init; }

    /// <summary>Of a catalogue row, the basic designation without its marks.</summary>
    internal string? Number { get; init; }

    /// <summary>
    /// It was asked for with marks that its catalogue row lacks, so the row's designation would order another part.
    /// </summary>
    internal bool HasUnlistedMarks { get; init; }

    /// <summary>How it came to stand for a typed marking. A second check of this bearing repeats it.</summary>
    internal string? TakenFor { get; init; }

    /// <summary>Where no row is the bearing that was named: what its figures were taken from instead.</summary>
    internal string? StandIn { get; init; }

    /// <summary>The diameter of the shaft under it; null on a sleeve that is not known.</summary>
    internal double? SeatMm => ShaftMm ?? (TaperedBore == true ? null : BoreMm);

    internal bool IsBall =>
        Type
            is BearingType.DeepGrooveBall
                or BearingType.SelfAligningBall
                or BearingType.AngularContactBall
                or BearingType.ThrustBall
                or BearingType.InsertBall;

    internal bool IsThrust =>
        Type
            is BearingType.ThrustBall
                or BearingType.ThrustCylindricalRoller
                or BearingType.ThrustSphericalRoller
                or BearingType.ThrustNeedleRoller;

    /// <summary>A cylindrical roller bearing whose flanges take thrust.</summary>
    internal bool HasLocatingFlanges => Design is "NJ" or "NUP" or "NF" or "NCF" or "NNCF" or "NNC";

    internal bool IsClosed => Sealing is "seal-2" or "shield-2";

    internal bool IsOpposedSet => Arrangement is "back-to-back" or "face-to-face";

    /// <summary>It takes thrust one way, and a radial load induces thrust in it.</summary>
    internal bool IsAdjusted =>
        Type is BearingType.AngularContactBall or BearingType.TaperedRoller && Design is null && !IsOpposedSet;

    /// <summary>A preload on it is a spring, and adds to its thrust. That of an opposed set is rigid.</summary>
    internal bool TakesSpring =>
        !IsOpposedSet
        && Type is not (BearingType.CylindricalRoller or BearingType.NeedleRoller or BearingType.ToroidalRoller);

    internal double? MeanDiameterMm => (BoreMm + OutsideMm) / 2;

    internal string Name
    {
        get
        {
            if (Designation is null)
            {
                return "The bearing";
            }

            var pair = Count == 2 ? $" {Arrangement} pair" : "";
            return $"{Maker} {Designation}{pair}".Trim();
        }
    }
}
