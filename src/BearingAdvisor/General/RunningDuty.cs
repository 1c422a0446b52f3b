using BearingAdvisor.Reasoning;

namespace BearingAdvisor.General;

/// <summary>The loads and the speed that a bearing runs under. Of a cycle, these are the peaks.</summary>
/// <param name="Steps">The cycle, or the steady duty as a cycle of one step.</param>
internal sealed record RunningDuty(double RadialN, double AxialN, double Rpm, IReadOnlyList<DutyStep> Steps)
{
    /// <summary>Below this speed a bearing counts as standing, and has neither a film nor a life in hours.</summary>
    public const double SlowestTurningRpm = 1;

    public bool IsCycle { get; private init; }

    public bool ThrustReverses { get; private init; }

    /// <summary>Of an oscillating bearing: the swing over the angle between two rolling elements.</summary>
    public double? SwingPitches { get; private init; }

    public bool IsStanding => Rpm < SlowestTurningRpm;

    public static RunningDuty Of(Findings findings) => Of(findings.Fact<BearingCase>());

    public static RunningDuty Of(BearingCase seat) =>
        new(seat.Radial, seat.Axial, seat.Rpm, seat.Steps)
        {
            IsCycle = seat.Duty is not null,
            ThrustReverses = seat.AxialDirection == AxialDirection.Both,
            SwingPitches = seat.SwingDeg * seat.RollingElements / 360,
        };
}
