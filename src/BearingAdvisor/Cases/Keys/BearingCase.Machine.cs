using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Consultations;

namespace BearingAdvisor;

// The kind of machine, and the drive and rotor from which the loads on its two supports follow.
public sealed partial record BearingCase
{
    [Key(KeySubject.Machine, "Kind of machine, from which the life and the usual practice follow", For = Designs)]
    public Machine? Machine { get; init; }

    [Key(KeySubject.Machine, "A machine of your own, which a house rule describes", For = RollingDesigns)]
    public string? OwnMachine { get; init; }

    [Key(KeySubject.Machine, "Traits of the machine, beside those of its kind", For = RollingDesigns)]
    public IReadOnlyList<Trait>? Traits { get; init; }

    [Key(KeySubject.Machine, "Traits of its kind that this machine lacks", For = RollingDesigns)]
    public IReadOnlyList<Trait>? WithoutTraits { get; init; }

    [Key(KeySubject.Factors, "Which life must reach the required one", For = RollingDesigns)]
    public LifeBasis? LifeBasis { get; init; }

    [Key(KeySubject.Rotor, "What brings the power, in place of the loads on a and b", For = Advise)]
    public Drive? Drive { get; init; }

    [Key(
        KeySubject.Rotor,
        "The drive's place, from support a towards b; negative if it overhangs a",
        Dimension.Length,
        Min = -1e5,
        Max = 1e5,
        For = Advise
    )]
    public double? DriveXMm { get; init; }

    [Key(
        KeySubject.Rotor,
        "Pitch diameter of the pulley or sprocket on this shaft",
        Dimension.Length,
        Min = 1,
        Max = 50_000,
        For = Advise
    )]
    public double? DriveDiameterMm { get; init; }

    [Key(KeySubject.Rotor, "Mass of the rotor, with its shaft", Dimension.Mass, Min = 0.001, Max = 1e7, For = Advise)]
    public double? RotorMassKg { get; init; }

    [Key(
        KeySubject.Rotor,
        "The rotor's centre of mass, from support a towards b; above the span if it overhangs b",
        Dimension.Length,
        Min = -1e5,
        Max = 1e5,
        For = Advise
    )]
    public double? RotorXMm { get; init; }

    [Key(KeySubject.Rotor, "The rotor's unbalance: mass times radius", Dimension.Unbalance, Max = 1e10, For = Advise)]
    [JsonPropertyName("unbalance_g_mm")]
    public double? UnbalanceGMm { get; init; }

    [Key(KeySubject.Rotor, "The rotor's balance grade G, such as 6.3", Min = 0.1, Max = 4000, For = Advise)]
    public double? BalanceGrade { get; init; }

    /// <summary>The support nearer to the drive from which the loads were worked out.</summary>
    internal Side? DriveEnd { get; init; }

    /// <summary>The radial load if the drive's pull offsets the rotor's weight, as it may.</summary>
    internal double? OffsetLoadN { get; init; }

    internal bool DescribesRotor => Key.OfCase.Any(key => key.Subject == KeySubject.Rotor && key.In(this) is not null);

    internal BearingCase WithoutRotor() =>
        this with
        {
            Drive = null,
            DriveXMm = null,
            DriveDiameterMm = null,
            RotorMassKg = null,
            RotorXMm = null,
            UnbalanceGMm = null,
            BalanceGrade = null,
        };
}
