using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Consultations;

namespace BearingAdvisor;

/// <summary>
/// What the user knows about one bearing seat. Null means not given. One vocabulary serves files, flags and code.
/// </summary>
public sealed partial record BearingCase
{
    private const Consultations Designs = Advise | Check | Consultations.Plain | Consultations.Shaft;

    [Key(KeySubject.Duty, "Radial load", Dimension.Force, Max = 1e9)]
    [JsonPropertyName("radial_load_N")]
    public double? RadialLoadN { get; init; }

    [Key(KeySubject.Duty, "Axial load", Dimension.Force, Max = 1e9)]
    [JsonPropertyName("axial_load_N")]
    public double? AxialLoadN { get; init; }

    [Key(KeySubject.Duty, "Speed, or 0 at rest", Dimension.Speed, Max = 1e6, For = Designs | Consultations.Vibration)]
    public double? SpeedRpm { get; init; }

    [Key(
        KeySubject.Cycle,
        "A duty cycle, in place of one load and speed",
        InFileOnly = true,
        PlainKinds = [PlainKind.Bush]
    )]
    public IReadOnlyList<DutyStep>? Duty { get; init; }

    [Key(KeySubject.TwoSupports, "One of a shaft's two supports", For = Advise | Check, InFileOnly = true)]
    public Support? A { get; init; }

    [Key(KeySubject.TwoSupports, "The other support", For = Advise | Check, InFileOnly = true)]
    public Support? B { get; init; }

    [Key(
        KeySubject.TwoSupports,
        "Thrust on a shaft with supports a and b, positive towards b",
        Dimension.Force,
        Min = -1e9,
        For = Advise | Check
    )]
    [JsonPropertyName("external_axial_N")]
    public double? ExternalAxialN { get; init; }

    [Key(
        KeySubject.TwoSupports,
        "k in a tapered bearing's induced thrust k·Fr/Y",
        Min = 0.5,
        Max = 1,
        For = Advise | Check
    )]
    public double? InducedAxialFactor { get; init; }

    [Key(KeySubject.TwoSupports, "Settles how a and b hold the shaft", For = Advise | Check | Consultations.Shaft)]
    public Arrangement? Arrangement { get; init; }

    [Key(KeySubject.TwoSupports, "Settles which support locates the shaft", For = Advise | Check)]
    public Side? Locating { get; init; }

    [Key(
        KeySubject.TwoSupports,
        "Distance between a and b",
        Dimension.Length,
        Min = 1,
        Max = 1e5,
        For = Advise | Check
    )]
    public double? SpanMm { get; init; }

    [Key(KeySubject.Machine, "What a single seat does for its shaft", For = Advise | Check)]
    public Role? Role { get; init; }

    [Key(KeySubject.Duty, "Life that the bearing must reach", Dimension.Time, Min = 0.01, Max = 1e7, For = Designs)]
    public double? RequiredLifeH { get; init; }

    [Key(
        KeySubject.Machine,
        "Share of bearings that must reach the life",
        Dimension.Percent,
        Min = 90,
        Max = 99.95,
        For = Designs
    )]
    public double? ReliabilityPercent { get; init; }

    [Key(
        KeySubject.Duty,
        "Shaft diameter at the seat",
        Dimension.Length,
        Min = 0.5,
        Max = 10_000,
        For = Advise | Check
    )]
    public double? BoreMm { get; init; }

    [Key(
        KeySubject.Shaft,
        "Torque, from which a diameter can follow",
        Dimension.Torque,
        Min = 1e-6,
        Max = 1e8,
        For = Advise | Consultations.Shaft
    )]
    [JsonPropertyName("torque_Nm")]
    public double? TorqueNm { get; init; }

    [Key(
        KeySubject.Shaft,
        "Power, from which the torque follows",
        Dimension.Power,
        Min = 1e-6,
        Max = 1e6,
        For = Advise | Consultations.Shaft
    )]
    [JsonPropertyName("power_kW")]
    public double? PowerKw { get; init; }

    [Key(
        KeySubject.Shaft,
        "Shear stress for sizing the shaft",
        Dimension.Stress,
        Min = 1,
        Max = 500,
        For = Advise | Consultations.Shaft
    )]
    [JsonPropertyName("allowable_shear_MPa")]
    public double? AllowableShearMpa { get; init; }

    [Key(KeySubject.Choice, "Settles rolling or plain", For = Advise | Diagnose | Consultations.Shaft)]
    public Family? Family { get; init; }

    [Key(KeySubject.Choice, "Settles the type of rolling bearing", For = Advise)]
    public BearingType? Type { get; init; }

    [Key(KeySubject.Duty, "The bearing's designation", For = Check | Consultations.Vibration)]
    public string? Designation { get; init; }

    [Key(
        KeySubject.Duty,
        "A designation or, in a file, the bearing's own figures",
        For = Check | Consultations.Vibration
    )]
    public Bearing? Bearing { get; init; }

    [Key(
        KeySubject.Choice,
        "Such as SKF, NSK, FAG, NTN, Koyo, Timken, FYH or GOST, or one that you imported",
        For = Advise | Check | Consultations.Vibration | Consultations.Shaft
    )]
    public string? Maker { get; init; }

    [Key(KeySubject.Choice, "Choose only from the imported stock lists", For = Advise | Consultations.Shaft)]
    public bool? InStock { get; init; }

    [Key(KeySubject.Choice, "Designation system", For = Advise | Check | Consultations.Vibration | Consultations.Shaft)]
    public DesignationSystem? System { get; init; }

    [Key(
        KeySubject.Choice,
        "Room for the outside diameter",
        Dimension.Length,
        Min = 0.5,
        Max = 20_000,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? MaxOutsideMm { get; init; }

    [Key(
        KeySubject.Choice,
        "Room for the width",
        Dimension.Length,
        Min = 0.5,
        Max = 20_000,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? MaxWidthMm { get; init; }

    [Key(KeySubject.Machine, "Whether the axial load acts one way or both")]
    public AxialDirection? AxialDirection { get; init; }

    [Key(
        KeySubject.Machine,
        "Angle between shaft and housing",
        Dimension.Angle,
        Max = 45,
        For = Designs,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? MisalignmentDeg { get; init; }

    [Key(KeySubject.Machine, "Shock and vibration", For = Designs)]
    public Shock? Shock { get; init; }

    [Key(KeySubject.Machine, "Surroundings, one or several", For = Designs)]
    public IReadOnlyList<Surroundings>? Environment { get; init; }

    [Key(KeySubject.Machine, "What else matters, one or several", For = Designs)]
    public IReadOnlyList<Need>? Needs { get; init; }

    [Key(
        KeySubject.Machine,
        "Temperature of the running bearing",
        Dimension.Temperature,
        Min = -273,
        Max = 1000,
        For = Designs
    )]
    [JsonPropertyName("operating_temperature_C")]
    public double? OperatingTemperatureC { get; init; }

    [Key(
        KeySubject.Lubrication,
        "A grease or oil from the catalogue, to be checked",
        For = Advise | Check | Consultations.Shaft
    )]
    public string? Lubricant { get; init; }

    [Key(
        KeySubject.Lubrication,
        "A lubricant's own figures; in a file, lubricant takes them too",
        For = Advise | Check,
        InFileOnly = true,
        InForms = false
    )]
    public Lubricant? OwnLubricant { get; init; }

    [Key(KeySubject.Lubrication, "The grease now in the bearing, if it is to be changed", For = Advise | Check)]
    public string? CurrentGrease { get; init; }

    [Key(KeySubject.Lubrication, "The lubricant's EP additives are proven in rolling bearings", For = Advise | Check)]
    public bool? ProvenAdditives { get; init; }

    [Key(
        KeySubject.Lubrication,
        "Viscosity of the oil or base oil when running",
        Dimension.Viscosity,
        Min = 0.1,
        Max = 1e6,
        For = Advise | Check
    )]
    [JsonPropertyName("operating_viscosity_mm2_s")]
    public double? OperatingViscosity { get; init; }

    [Key(KeySubject.Lubrication, "eC of ISO 281: 1 is clean, 0 very dirty", Max = 1, For = Advise | Check)]
    public double? ContaminationFactor { get; init; }

    [Key(KeySubject.Choice, "The bearing must come apart in halves", PlainKinds = [PlainKind.Bush])]
    public bool? Split { get; init; }

    [Key(KeySubject.Machine, "The shaft stands upright", For = Designs)]
    public bool? Vertical { get; init; }

    [Key(KeySubject.Cycle, "The shaft swings to and fro; give its mean speed")]
    public bool? Oscillating { get; init; }

    [Key(
        KeySubject.Cycle,
        "Swing from end to end; with swings_per_minute it replaces speed",
        Dimension.Angle,
        Min = 0.01,
        Max = 3600
    )]
    public double? SwingDeg { get; init; }

    [Key(KeySubject.Cycle, "Full cycles, to and fro, in a minute", Min = 0.001, Max = 1e5)]
    public double? SwingsPerMinute { get; init; }

    [Key(KeySubject.Choice, "The shaft is hardened and ground, and may be the raceway", For = Advise)]
    public bool? ShaftRaceway { get; init; }

    [Key(KeySubject.Factors, "gost adds the factors V, K_B and K_T", For = Designs)]
    public LifeMethod? Method { get; init; }

    [Key(
        KeySubject.Factors,
        "The ring that turns relative to the load",
        For = Advise | Check | Consultations.Plain | Consultations.Vibration
    )]
    public Ring? RotatingRing { get; init; }

    [Key(KeySubject.Factors, "Service factor on the load, K_B", Min = 1, Max = 10, For = Designs)]
    public double? LoadFactor { get; init; }

    [Key(KeySubject.Factors, "Temperature factor on the load, K_T", Min = 1, Max = 10)]
    public double? TemperatureFactor { get; init; }

    [Key(KeySubject.Record, "For the record: the project", For = Designs | Measurements)]
    public string? Project { get; init; }

    [Key(KeySubject.Record, "For the record: a tag, such as the position's number", For = Designs | Measurements)]
    public string? Tag { get; init; }

    [Key(KeySubject.Record, "For the record: who asks", For = Designs | Measurements)]
    public string? Author { get; init; }

    /// <summary>The support that locates in a whole shaft's layout, unless the two are opposed.</summary>
    internal Side? ShaftLocates { get; init; }

    /// <summary>The whole shaft that these two supports hold has a toothed gear outside them.</summary>
    internal bool HasOverhungGear { get; init; }

    /// <summary>Its required life is the default of a whole shaft, and not the user's.</summary>
    internal bool HasAssumedLife { get; init; }

    /// <summary>A bearing may fall short of a life that was only assumed.</summary>
    internal bool YieldsAssumedLife { get; init; }

    internal double Radial => RadialLoadN ?? 0;

    internal double Axial => AxialLoadN ?? 0;

    internal double Rpm => SpeedRpm ?? 0;

    internal bool DescribesLubrication =>
        Lubricant is not null
        || OwnLubricant?.Name is not null
        || OperatingViscosity is not null
        || ContaminationFactor is not null;

    /// <summary>The cycle, or the steady duty as a cycle of one step.</summary>
    internal IReadOnlyList<DutyStep> Steps => Duty ?? [SteadyStep()];

    /// <summary>
    /// A cycle's highest loads and speed, or a swing's mean speed, stand in wherever a rule asks for the load or the
    /// speed.
    /// </summary>
    internal BearingCase WithPeaks() =>
        this switch
        {
            { Duty: { } cycle } => this with
            {
                RadialLoadN = cycle.Max(step => step.RadialLoadN),
                AxialLoadN = cycle.Max(step => step.AxialLoadN),
                SpeedRpm = cycle.Max(step => step.Rpm),
            },
            { SwingDeg: { } swing, SwingsPerMinute: { } rate } => this with
            {
                SpeedRpm = RatingLife.SwingSpeedRpm(rate, swing),
                Oscillating = true,
            },
            _ => this,
        };

    /// <summary>Reads a case from YAML or JSON, with units as in a case file.</summary>
    /// <exception cref="CaseException">A key or value cannot be read.</exception>
    public static BearingCase Parse(string text) => CaseBinder.Bind(CaseText.Parse(text));

    private DutyStep SteadyStep() =>
        new()
        {
            Share = 1,
            RadialLoadN = Radial,
            AxialLoadN = Axial,
            SpeedRpm = Rpm,
        };
}
