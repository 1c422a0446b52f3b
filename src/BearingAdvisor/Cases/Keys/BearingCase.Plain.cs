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
        "Diameter of the journal, or outside diameter of a thrust face or pad, or a centre's hole",
        Dimension.Length,
        Min = 0.1,
        Max = 10_000,
        For = Consultations.Plain
    )]
    public double? DiameterMm { get; init; }

    [Key("Length of the journal", Dimension.Length, Min = 0.1, Max = 20_000, For = Consultations.Plain)]
    public double? LengthMm { get; init; }

    [Key("Inside diameter of a thrust face; 0 if solid", Dimension.Length, Max = 10_000, For = Consultations.Plain)]
    public double? InnerDiameterMm { get; init; }

    [Key("Number of thrust collars", Min = 1, Max = 100, For = Consultations.Plain)]
    public int? Collars { get; init; }

    [Key("Share of a thrust face that its grooves leave", Min = 0.1, Max = 1, For = Bushes)]
    public double? GrooveFactor { get; init; }

    [Key("The liner's id or name", For = Bushes)]
    public string? LinerName { get; init; }

    [Key("A liner's id or name or, in a file, its own limits", For = Bushes)]
    public Liner? Liner { get; init; }

    [Key("Lubrication of a plain bearing", For = Journals)]
    public PlainLubrication? Lubrication { get; init; }

    [Key("Friction coefficient of a plain bearing", Min = 1e-5, Max = 1, For = Bushes)]
    public double? FrictionCoefficient { get; init; }

    [Key("Product of the maker's chart factors for a composite liner's life", Min = 0.001, Max = 2, For = Bushes)]
    public double? WearFactor { get; init; }

    [Key("yes demands a full oil film; no gives it no credit", For = Journals)]
    public bool? FullFilm { get; init; }

    [Key(
        "Half the difference of bore and journal, when running",
        Dimension.Length,
        Min = 1e-4,
        Max = 50,
        For = Consultations.Plain
    )]
    public double? RadialClearanceMm { get; init; }

    [Key("The running fit, such as H7/f7, in place of one clearance", For = Journals)]
    public string? Fit { get; init; }

    [Key("The oil of a film or pad, such as VG 46 or И-30А", For = Journals)]
    public string? Oil { get; init; }

    [Key(
        "The oil's viscosity in the film, in place of an oil and its heat balance",
        Dimension.DynamicViscosity,
        Min = 1e-4,
        Max = 100,
        For = Consultations.Plain
    )]
    [JsonPropertyName("viscosity_Pa_s")]
    public double? ViscosityPaS { get; init; }

    [Key("ring for a ring or bath in a housing cooled by air, or circulation", For = Journals)]
    public OilSupply? OilSupply { get; init; }

    [Key("The air round the housing", Dimension.Temperature, Min = -60, Max = 200, For = Journals)]
    [JsonPropertyName("ambient_temperature_C")]
    public double? AmbientTemperatureC { get; init; }

    [Key("The circulating oil as it comes in", Dimension.Temperature, Min = -20, Max = 200, For = Journals)]
    [JsonPropertyName("inlet_temperature_C")]
    public double? InletTemperatureC { get; init; }

    [Key("What the housing sheds to the air, k·A, in W/K", Min = 0.001, Max = 1e6, For = Journals)]
    [JsonPropertyName("cooling_W_K")]
    public double? CoolingWK { get; init; }

    [Key("Ra of both sliding surfaces, in µm", Min = 0.01, Max = 12.5, For = Journals)]
    [JsonPropertyName("roughness_um")]
    public double? RoughnessUm { get; init; }

    [Key("Radial load while starting and stopping", Dimension.Force, For = Bushes)]
    [JsonPropertyName("start_load_N")]
    public double? StartLoadN { get; init; }

    [Key("A pump lifts the journal before it turns", For = Journals)]
    public bool? HydrostaticLift { get; init; }

    [Key("Settles the kind of plain bearing", For = Consultations.Plain)]
    public PlainKind? Design { get; init; }

    [Key(
        "Diameter of a hydrostatic pad's recess",
        Dimension.Length,
        Min = 0.1,
        Max = 10_000,
        For = Consultations.Plain
    )]
    public double? RecessDiameterMm { get; init; }

    [Key("Film of a hydrostatic pad", Dimension.Length, Min = 0.001, Max = 5, For = Consultations.Plain)]
    public double? FilmMm { get; init; }

    [Key("How a pad is fed", For = Consultations.Plain)]
    public PadFeed? Feed { get; init; }

    [Key("The most that a pad's pump can give", Dimension.Stress, Min = 0.01, Max = 500, For = Consultations.Plain)]
    [JsonPropertyName("pump_pressure_MPa")]
    public double? PumpPressureMpa { get; init; }

    [Key("Of a pad's pump", Min = 0.05, Max = 1, For = Consultations.Plain)]
    public double? PumpEfficiency { get; init; }

    [Key("Whole angle of a centre's cone", Dimension.Angle, Min = 20, Max = 150, For = Consultations.Plain)]
    public double? ConeAngleDeg { get; init; }

    [Key("Radius of a pivot's tip", Dimension.Length, Min = 0.005, Max = 50, For = Consultations.Plain)]
    public double? TipRadiusMm { get; init; }

    [Key(
        "Radius of a pivot's cup; leave it out for a flat stone",
        Dimension.Length,
        Min = 0.005,
        Max = 1000,
        For = Consultations.Plain
    )]
    public double? CupRadiusMm { get; init; }

    [Key("Material of a pivot's cup", For = Consultations.Plain)]
    public CupMaterial? Cup { get; init; }

    [Key(
        "Contact stress that tip and cup may bear",
        Dimension.Stress,
        Min = 1,
        Max = 10_000,
        For = Consultations.Plain
    )]
    [JsonPropertyName("allowable_contact_MPa")]
    public double? AllowableContactMpa { get; init; }

    [Key("Set the best rolling and the best plain bearing side by side, or don't", For = Advise)]
    public bool? Compare { get; init; }

    internal bool DescribesFilm =>
        FullFilm == true
        || (Fit ?? Oil) is not null
        || (
            RadialClearanceMm
            ?? ViscosityPaS
            ?? AmbientTemperatureC
            ?? InletTemperatureC
            ?? RoughnessUm
            ?? CoolingWK
            ?? StartLoadN
        )
            is not null
        || OilSupply is not null
        || HydrostaticLift == true;

    /// <summary>As given, or as the keys that are given imply.</summary>
    internal PlainKind PlainKind =>
        Design
        ?? (
            (RecessDiameterMm ?? FilmMm) is not null ? PlainKind.HydrostaticPad
            : TipRadiusMm is not null ? PlainKind.Pivot
            : ConeAngleDeg is not null ? PlainKind.Centre
            : PlainKind.Bush
        );
}
