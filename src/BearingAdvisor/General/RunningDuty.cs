using BearingAdvisor.Mechanics;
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

    /// <summary>The lowest speed of the steps in which it turns; null if there is none.</summary>
    public double? SlowestRunningRpm => Steps.Where(step => step.Rpm >= SlowestTurningRpm).MinBy(step => step.Rpm)?.Rpm;

    /// <summary>The spring preload, which is part of the thrust of every step.</summary>
    public double SpringN { get; private init; }

    public double RigidPreloadN { get; private init; }

    /// <summary>With the preload, once the bearing is known that it acts on.</summary>
    public static RunningDuty Of(Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        var duty = Of(seat);
        if (seat.OwnPreloadN == 0 || findings.OptionalFact<Bearing>() is not { } bearing)
        {
            return duty;
        }

        if (bearing.IsOpposedSet)
        {
            return duty with { RigidPreloadN = seat.OwnPreloadN };
        }

        return bearing.TakesSpring ? duty.WithSpring(seat.OwnPreloadN) : duty;
    }

    public static RunningDuty Of(BearingCase seat) =>
        new(seat.Radial, seat.Axial, seat.Rpm, seat.Steps)
        {
            IsCycle = seat.Duty is not null,
            ThrustReverses = seat.AxialDirection == AxialDirection.Both,
            SwingPitches = seat.SwingDeg * seat.RollingElements / 360,
        };

    private RunningDuty WithSpring(double springN) =>
        this with
        {
            SpringN = springN,
            AxialN = AxialN + springN,
            Steps = [.. Steps.Select(step => step with { AxialLoadN = step.AxialLoadN + springN })],
        };
}
