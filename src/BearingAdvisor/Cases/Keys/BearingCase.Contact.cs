using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Consultations;

namespace BearingAdvisor;

// The keys for the loads inside a rolling bearing.
public sealed partial record BearingCase
{
    [Key(
        KeySubject.Inside,
        "Radial clearance while running, in place of what fits and heat leave; below 0 is preload",
        Dimension.Play,
        Min = -1000,
        Max = 5000,
        For = RollingDesigns
    )]
    public double? OperatingClearanceUm { get; init; }

    [Key(
        KeySubject.Inside,
        "Axial preload: a spring on one bearing, and rigid in an opposed pair",
        Dimension.Force,
        Max = 1e7,
        For = RollingDesigns
    )]
    [JsonPropertyName("preload_N")]
    public double? PreloadN { get; init; }

    [Key(
        KeySubject.Inside,
        "Tilting moment on one bearing, in place of misalignment; 0 lets it tilt freely",
        Dimension.Torque,
        Max = 1e8,
        For = Advise | Check
    )]
    [JsonPropertyName("moment_Nm")]
    public double? MomentNm { get; init; }

    /// <summary>The user has said how the bearing runs inside, so what follows from that may fail it.</summary>
    internal bool DescribesInside => OperatingClearanceUm is not null || PreloadN > 0 || MomentNm is not null;

    /// <summary>Two opposed supports have their preload in the thrusts that they share already.</summary>
    internal double OwnPreloadN => this is { A: not null, Role: BearingAdvisor.Role.Opposed } ? 0 : PreloadN ?? 0;
}
