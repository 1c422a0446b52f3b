using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Consultations;

namespace BearingAdvisor;

// The keys of plain bearings.
public sealed partial record BearingCase
{
    private const Consultations Bushes = Advise | Consultations.Plain;
    private const Consultations Journals = Bushes | Consultations.Shaft;

    [Key(
        KeySubject.Duty,
        "Diameter of the journal, or outside diameter of a thrust face or pad, or a centre's hole",
        Dimension.Length,
        Min = 0.1,
        Max = 10_000,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Bush, PlainKind.HydrostaticPad, PlainKind.Centre]
    )]
    public double? DiameterMm { get; init; }

    [Key(
        KeySubject.Duty,
        "Length of the journal",
        Dimension.Length,
        Min = 0.1,
        Max = 20_000,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? LengthMm { get; init; }

    [Key(
        KeySubject.Bush,
        "Inside diameter of a thrust face; 0 if solid",
        Dimension.Length,
        Max = 10_000,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? InnerDiameterMm { get; init; }

    [Key(
        KeySubject.Bush,
        "Number of thrust collars",
        Min = 1,
        Max = 100,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Bush]
    )]
    public int? Collars { get; init; }

    [Key(
        KeySubject.Bush,
        "Share of a thrust face that its grooves leave",
        Min = 0.1,
        Max = 1,
        For = Bushes,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? GrooveFactor { get; init; }

    [Key(KeySubject.Duty, "The liner's id or name", For = Bushes, PlainKinds = [PlainKind.Bush])]
    public string? LinerName { get; init; }

    [Key(
        KeySubject.Duty,
        "A liner's id or name or, in a file, its own limits",
        For = Bushes,
        PlainKinds = [PlainKind.Bush]
    )]
    public Liner? Liner { get; init; }

    [Key(
        KeySubject.Lubrication,
        "Lubrication of a plain bearing",
        For = Journals,
        PlainKinds = [PlainKind.Bush, PlainKind.HydrostaticPad]
    )]
    public PlainLubrication? Lubrication { get; init; }

    [Key(
        KeySubject.Bush,
        "Friction coefficient of a plain bearing",
        Min = 1e-5,
        Max = 1,
        For = Bushes,
        PlainKinds = [PlainKind.Bush, PlainKind.Centre, PlainKind.Pivot]
    )]
    public double? FrictionCoefficient { get; init; }

    [Key(
        KeySubject.Bush,
        "Product of the maker's chart factors for a composite liner's life",
        Min = 0.001,
        Max = 2,
        For = Bushes,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? WearFactor { get; init; }

    [Key(
        KeySubject.OilFilm,
        "yes demands a full oil film; no gives it no credit",
        For = Journals,
        PlainKinds = [PlainKind.Bush]
    )]
    public bool? FullFilm { get; init; }

    [Key(
        KeySubject.OilFilm,
        "Half the difference of bore and journal, when running",
        Dimension.Length,
        Min = 1e-4,
        Max = 50,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Bush]
    )]
    public double? RadialClearanceMm { get; init; }

    [Key(
        KeySubject.OilFilm,
        "The running fit, such as H7/f7, in place of one clearance",
        For = Journals,
        PlainKinds = [PlainKind.Bush]
    )]
    public string? Fit { get; init; }

    [Key(
        KeySubject.OilFilm,
        "The oil of a film or pad, such as VG 46 or И-30А",
        For = Journals,
        PlainKinds = [PlainKind.Bush, PlainKind.HydrostaticPad]
    )]
    public string? Oil { get; init; }

    [Key(
        KeySubject.OilFilm,
        "The oil's viscosity in the film, in place of an oil and its heat balance",
        Dimension.DynamicViscosity,
        Min = 1e-4,
        Max = 100,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Bush, PlainKind.HydrostaticPad]
    )]
    [JsonPropertyName("viscosity_Pa_s")]
    public double? ViscosityPaS { get; init; }

    [Key(
        KeySubject.OilFilm,
        "ring for a ring or bath in a housing cooled by air, or circulation",
        For = Journals,
        PlainKinds = [PlainKind.Bush]
    )]
    public OilSupply? OilSupply { get; init; }

    [Key(
        KeySubject.Machine,
        "The air round the housing, from which the running temperature is worked out",
        Dimension.Temperature,
        Min = -60,
        Max = 400,
        For = Journals | Check,
        PlainKinds = [PlainKind.Bush]
    )]
    [JsonPropertyName("ambient_temperature_C")]
    public double? AmbientTemperatureC { get; init; }

    [Key(
        KeySubject.OilFilm,
        "The circulating oil as it comes in",
        Dimension.Temperature,
        Min = -20,
        Max = 200,
        For = Journals,
        PlainKinds = [PlainKind.Bush, PlainKind.HydrostaticPad]
    )]
    [JsonPropertyName("inlet_temperature_C")]
    public double? InletTemperatureC { get; init; }

    [Key(
        KeySubject.OilFilm,
        "What the housing sheds to the air, k·A, in W/K",
        Min = 0.001,
        Max = 1e6,
        For = Journals,
        PlainKinds = [PlainKind.Bush]
    )]
    [JsonPropertyName("cooling_W_K")]
    public double? CoolingWK { get; init; }

    [Key(
        KeySubject.OilFilm,
        "Ra of both sliding surfaces, in µm",
        Min = 0.01,
        Max = 12.5,
        For = Journals,
        PlainKinds = [PlainKind.Bush, PlainKind.HydrostaticPad]
    )]
    [JsonPropertyName("roughness_um")]
    public double? RoughnessUm { get; init; }

    [Key(
        KeySubject.OilFilm,
        "Radial load while starting and stopping",
        Dimension.Force,
        For = Bushes,
        PlainKinds = [PlainKind.Bush]
    )]
    [JsonPropertyName("start_load_N")]
    public double? StartLoadN { get; init; }

    [Key(KeySubject.OilFilm, "A pump lifts the journal before it turns", For = Journals, PlainKinds = [PlainKind.Bush])]
    public bool? HydrostaticLift { get; init; }

    [Key(KeySubject.PadOrPivot, "Settles the kind of plain bearing", For = Consultations.Plain)]
    public PlainKind? Design { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "Diameter of a hydrostatic pad's recess",
        Dimension.Length,
        Min = 0.1,
        Max = 10_000,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.HydrostaticPad]
    )]
    public double? RecessDiameterMm { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "Film of a hydrostatic pad",
        Dimension.Length,
        Min = 0.001,
        Max = 5,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.HydrostaticPad]
    )]
    public double? FilmMm { get; init; }

    [Key(KeySubject.PadOrPivot, "How a pad is fed", For = Consultations.Plain, PlainKinds = [PlainKind.HydrostaticPad])]
    public PadFeed? Feed { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "The most that a pad's pump can give",
        Dimension.Stress,
        Min = 0.01,
        Max = 500,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.HydrostaticPad]
    )]
    [JsonPropertyName("pump_pressure_MPa")]
    public double? PumpPressureMpa { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "Of a pad's pump",
        Min = 0.05,
        Max = 1,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.HydrostaticPad]
    )]
    public double? PumpEfficiency { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "Whole angle of a centre's cone",
        Dimension.Angle,
        Min = 20,
        Max = 150,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Centre]
    )]
    public double? ConeAngleDeg { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "Radius of a pivot's tip",
        Dimension.Length,
        Min = 0.005,
        Max = 50,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Pivot]
    )]
    public double? TipRadiusMm { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "Radius of a pivot's cup; leave it out for a flat stone",
        Dimension.Length,
        Min = 0.005,
        Max = 1000,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Pivot]
    )]
    public double? CupRadiusMm { get; init; }

    [Key(KeySubject.PadOrPivot, "Material of a pivot's cup", For = Consultations.Plain, PlainKinds = [PlainKind.Pivot])]
    public CupMaterial? Cup { get; init; }

    [Key(
        KeySubject.PadOrPivot,
        "Contact stress that tip and cup may bear",
        Dimension.Stress,
        Min = 1,
        Max = 10_000,
        For = Consultations.Plain,
        PlainKinds = [PlainKind.Pivot]
    )]
    [JsonPropertyName("allowable_contact_MPa")]
    public double? AllowableContactMpa { get; init; }

    [Key(KeySubject.Choice, "Set the best rolling and the best plain bearing side by side, or don't", For = Advise)]
    public bool? Compare { get; init; }

    /// <summary>
    /// Whether a key is given that, of plain bearings, only an oil film takes. Rolling bearings take the ambient too,
    /// so it asks for a film only where a journal's load is given.
    /// </summary>
    internal bool DescribesFilm =>
        FullFilm == true
        || HydrostaticLift == true
        || Fit is not null
        || Oil is not null
        || OilSupply is not null
        || RadialClearanceMm is not null
        || ViscosityPaS is not null
        || (AmbientTemperatureC is not null && WithPeaks().Radial > 0)
        || InletTemperatureC is not null
        || RoughnessUm is not null
        || CoolingWK is not null
        || StartLoadN is not null;

    /// <summary>As given, or as the keys that are given imply.</summary>
    internal PlainKind PlainKind =>
        this switch
        {
            { Design: { } given } => given,
            { RecessDiameterMm: not null } or { FilmMm: not null } => PlainKind.HydrostaticPad,
            { TipRadiusMm: not null } => PlainKind.Pivot,
            { ConeAngleDeg: not null } => PlainKind.Centre,
            _ => PlainKind.Bush,
        };
}
