using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor;

// A whole shaft. docs/shafts.md draws the axes and signs.
public sealed partial record BearingCase
{
    [Key(KeySubject.Shaft, "What it is", For = Consultations.Shaft)]
    public ShaftKind? ShaftKind { get; init; }

    [Key(KeySubject.Shaft, "For a first size: bore over diameter", Max = 0.95, For = Consultations.Shaft)]
    public double? BoreRatio { get; init; }

    [Key(
        KeySubject.Shaft,
        "For the first size of an axle: its bending moment",
        Dimension.Torque,
        Min = 1e-6,
        Max = 1e8,
        For = Consultations.Shaft
    )]
    [JsonPropertyName("bending_Nm")]
    public double? BendingNm { get; init; }

    [Key(KeySubject.Shaft, "Its steps, from the left", InFileOnly = true, For = Consultations.Shaft)]
    public IReadOnlyList<Segment>? Segments { get; init; }

    [Key(KeySubject.Shaft, "Its bearings", InFileOnly = true, For = Consultations.Shaft)]
    public IReadOnlyList<ShaftSupport>? Supports { get; init; }

    [Key(KeySubject.Shaft, "Gears, pulleys, sprockets and couplings", InFileOnly = true, For = Consultations.Shaft)]
    public IReadOnlyList<Gear>? Gears { get; init; }

    [Key(KeySubject.Shaft, "Plain forces and torques", InFileOnly = true, For = Consultations.Shaft)]
    public IReadOnlyList<PointLoad>? Loads { get; init; }

    [Key(
        KeySubject.Shaft,
        "Notches other than steps, keyways and bearing seats",
        InFileOnly = true,
        For = Consultations.Shaft
    )]
    public IReadOnlyList<Notch>? Notches { get; init; }

    [Key(KeySubject.Shaft, "Keys other than those of the gears", InFileOnly = true, For = Consultations.Shaft)]
    public IReadOnlyList<ParallelKey>? Keys { get; init; }

    [Key(KeySubject.Shaft, "Masses, for the critical speeds", InFileOnly = true, For = Consultations.Shaft)]
    public IReadOnlyList<Disk>? Disks { get; init; }

    [Key(
        KeySubject.Shaft,
        "Further places to report",
        Dimension.Length,
        InFileOnly = true,
        For = Consultations.Shaft,
        InForms = false
    )]
    [JsonPropertyName("stations_x_mm")]
    public IReadOnlyList<double>? StationsXMm { get; init; }

    [Key(
        KeySubject.Shaft,
        "One section with known moments, checked alone",
        InFileOnly = true,
        For = Consultations.Shaft,
        InForms = false
    )]
    public Section? Section { get; init; }

    [Key(KeySubject.Shaft, "The drive runs both ways", For = Consultations.Shaft)]
    public bool? Reversing { get; init; }

    [Key(KeySubject.Strength, "A steel's grade or id; see catalog steels", For = Consultations.Shaft)]
    public string? Material { get; init; }

    [Key(KeySubject.Strength, "The steel's heat treatment", For = Consultations.Shaft)]
    public Treatment? Treatment { get; init; }

    [Key(KeySubject.Shaft, "Adds the weight of the shaft and its disks, along -y", For = Consultations.Shaft)]
    public bool? Weight { get; init; }

    [Key(KeySubject.Strength, "Its notches are rolled, peened or surface hardened", For = Consultations.Shaft)]
    public bool? Hardened { get; init; }

    [Key(KeySubject.Strength, "Peak load over nominal load", Min = 1, Max = 10, For = Consultations.Shaft)]
    public double? OverloadFactor { get; init; }

    [Key(KeySubject.Strength, "Safety against fatigue", Min = 1, Max = 10, For = Consultations.Shaft)]
    public double? RequiredSafety { get; init; }

    [Key(KeySubject.Strength, "How the fatigue factors combine", For = Consultations.Shaft)]
    public FactorForm? FactorForm { get; init; }

    [Key(KeySubject.Strength, "For the static check", For = Consultations.Shaft)]
    public StrengthTheory? StrengthTheory { get; init; }

    [Key(KeySubject.Strength, "Young's modulus", Dimension.Stress, Min = 1000, Max = 1e6, For = Consultations.Shaft)]
    [JsonPropertyName("E_MPa")]
    public double? ElasticModulusMpa { get; init; }

    [Key(KeySubject.Strength, "Shear modulus", Dimension.Stress, Min = 300, Max = 1e6, For = Consultations.Shaft)]
    [JsonPropertyName("G_MPa")]
    public double? ShearModulusMpa { get; init; }

    [Key(
        KeySubject.Strength,
        "Density in kg/m³; 0 leaves out the shaft's own mass",
        Max = 25_000,
        For = Consultations.Shaft
    )]
    [JsonPropertyName("density_kg_m3")]
    public double? DensityKgM3 { get; init; }
}
