using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Consultations;

namespace BearingAdvisor;

// The keys for housings, joints and a fitter's questions.
public sealed partial record BearingCase
{
    [Key(KeySubject.Choice, "What holds the bearing", For = Advise | Check | Consultations.Shaft)]
    public Housing? Housing { get; init; }

    [Key(KeySubject.Duty, "A bearing to judge as its replacement", For = Equivalents)]
    public string? Substitute { get; init; }

    [Key(KeySubject.Choice, "Find the highest load that it takes; given loads set only the direction", For = Check)]
    public bool? FindLoad { get; init; }

    [Key(KeySubject.Cycle, "How the load on a spherical plain bearing acts", For = Advise | Check)]
    public LoadDirection? LoadDirection { get; init; }

    [Key(KeySubject.Cycle, "The least of a pulsating load", Dimension.Force, Max = 1e9, For = Advise | Check)]
    [JsonPropertyName("least_radial_load_N")]
    public double? LeastRadialLoadN { get; init; }

    [Key(
        KeySubject.Lubrication,
        "Running time between regreasings of a spherical plain bearing",
        Dimension.Time,
        Min = 0.01,
        Max = 1e6,
        For = Advise | Check
    )]
    public double? RegreaseIntervalH { get; init; }

    internal bool LeavesShaftOpen => this is { BoreMm: null, TorqueNm: null, PowerKw: null };
}
