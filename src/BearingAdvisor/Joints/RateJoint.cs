using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Joints;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Joints;

internal sealed class RateJoint()
    : Calculation<Bearing, JointFigures>(
        id: "calculate.joint",
        method: "p = K·P/C and v = 2.91·10⁻⁴·dk·β·f, and from those the life of the sliding pair by INA's formulas.",
        source: "INA-238-2008",
        reads: "load_factor film_temperature_C duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty "
            + "duty.swing_deg duty.swings_per_minute duty.load_direction duty.least_radial_load_N "
            + "duty.regrease_interval_h bearing.C_kN bearing.C0_kN joint.sliding joint.sphere_mm"
    )
{
    protected override JointFigures Compute(Bearing bearing, Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        var duty = RunningDuty.Of(findings);
        var atRest = AtRest(bearing, duty, seat.BoreMm);
        var joint = findings.OptionalFact<Joint>();
        if (joint is null)
        {
            return atRest;
        }

        var moving = duty.Steps.Where(step => step.Rpm > 0).ToList();
        var motions = moving.Select(step => MotionIn(step, bearing, joint, findings)).OfType<JointDuty>().ToList();
        if (motions.Count == 0 || motions.Count < moving.Count)
        {
            return atRest;
        }

        var pair = new SlidingPair(joint.Sliding);
        double? LifeH(double? intervalH) =>
            JointDuty.LifeOfCycleH(
                moving.Zip(motions, (step, motion) => (step.Share ?? 0, pair.LifeH(motion, intervalH)))
            );

        var regreasingIntervalH = joint.Relubricable == "no" ? null : seat.RegreaseIntervalH;
        var heaviest = motions.OrderBy(motion => motion.LoadN).Last();
        var ratedMpa = pair.RatedPressureMpa;
        return atRest with
        {
            EquivalentLoadN = heaviest.LoadN,
            RatedPressureMpa = ratedMpa,
            PressureMpa = ratedMpa is null ? null : heaviest.PressureMpa(ratedMpa.Value),
            SpeedMmS = motions.Max(motion => motion.SpeedMmS),
            FirstFillLifeH = pair.IsGreased ? LifeH(intervalH: null) : null,
            LifeH = LifeH(regreasingIntervalH),
        };
    }

    protected override string Explain(JointFigures result, Findings findings) =>
        $"The pressure in MPa is {Wording.Of(result.PressureMpa)}, the sliding speed in mm/s "
        + $"{Wording.Of(result.SpeedMmS)}, and the life in hours {Wording.Of(result.LifeH)}.";

    private static JointFigures AtRest(Bearing bearing, RunningDuty duty, double? pinMm)
    {
        var staticRatingN = 1000 * bearing.StaticRatingKn;
        var peakLoadN = JointDuty.EquivalentLoadN(duty.RadialN, duty.AxialN) ?? duty.RadialN;
        var misfitMm = pinMm - bearing.BoreMm;
        return new()
        {
            AxialRatio = HighestAxialRatio(duty.Steps),
            RadialToStaticRating = peakLoadN / staticRatingN,
            AxialToStaticRating = duty.AxialN / staticRatingN,
            PinMisfitMm = misfitMm is null ? null : Math.Abs(misfitMm.Value),
        };
    }

    /// <summary>Step by step, since a cycle's peaks need not come together. Null if a step has thrust alone.</summary>
    private static double? HighestAxialRatio(IReadOnlyList<DutyStep> steps)
    {
        var withThrust = steps.Where(step => step.AxialLoadN > 0).ToList();
        if (withThrust.Exists(step => step.RadialLoadN == 0))
        {
            return null;
        }

        return withThrust.Select(step => step.AxialLoadN / step.RadialLoadN).DefaultIfEmpty(0).Max();
    }

    /// <summary>Null where a figure is unknown, or the thrust is beyond the formula.</summary>
    private static JointDuty? MotionIn(DutyStep step, Bearing bearing, Joint joint, Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        var radialN = seat.LeastRadialLoadN is null
            ? step.RadialLoadN
            : JointDuty.MeanOfPulsating(seat.LeastRadialLoadN.Value, step.RadialLoadN);
        var equivalentN = JointDuty.EquivalentLoadN(radialN, step.AxialLoadN);
        if (equivalentN is null || bearing.DynamicRatingKn is null || joint.SphereMm is null)
        {
            return null;
        }

        return new(
            LoadN: findings.Settled(RollingTopics.LoadFactor) * equivalentN.Value,
            RatingN: 1000 * bearing.DynamicRatingKn.Value,
            SphereMm: joint.SphereMm.Value,
            SwingDeg: seat.SwingDeg ?? JointDuty.FullTurnDeg,
            CyclesPerMinute: seat.SwingsPerMinute ?? step.Rpm,
            Celsius: findings.Settled(RollingTopics.FilmTemperatureC)
        )
        {
            Alternates = seat.LoadDirection == LoadDirection.Alternating,
            Pulsates = seat.LoadDirection == LoadDirection.Pulsating,
        };
    }
}
