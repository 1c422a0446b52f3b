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
        var duty = RunningDuty.Of(findings);
        var joint = findings.OptionalFact<Joint>();
        var staticRatingN = 1000 * bearing.StaticRatingKn;
        JointFigures atRest = new()
        {
            AxialRatio = duty.RadialN > 0 ? duty.AxialN / duty.RadialN : null,
            RadialToStaticRating =
                (JointDuty.EquivalentLoadN(duty.RadialN, duty.AxialN) ?? duty.RadialN) / staticRatingN,
            AxialToStaticRating = duty.AxialN / staticRatingN,
            PinMisfitMm = findings.Fact<BearingCase>().BoreMm - bearing.BoreMm is { } misfit ? Math.Abs(misfit) : null,
        };
        var moving = duty.Steps.Where(step => step.Rpm > 0).ToList();
        var motions = moving.Select(step => MotionIn(step, bearing, joint, findings)).OfType<JointDuty>().ToList();
        if (joint is null || motions.Count == 0 || motions.Count < moving.Count)
        {
            return atRest;
        }

        var pair = new SlidingPair(joint.Sliding);
        var intervalH = joint.Relubricable == "no" ? null : findings.Fact<BearingCase>().RegreaseIntervalH;
        var shares = moving.ConvertAll(step => step.Share ?? 0);
        var heaviest = motions.OrderBy(motion => motion.LoadN).Last();
        return atRest with
        {
            EquivalentLoadN = heaviest.LoadN,
            RatedPressureMpa = pair.RatedPressureMpa,
            PressureMpa = pair.RatedPressureMpa is { } rated ? heaviest.PressureMpa(rated) : null,
            SpeedMmS = motions.Max(motion => motion.SpeedMmS),
            FirstFillLifeH = pair.IsGreased
                ? Combined(shares, motions.ConvertAll(motion => pair.LifeH(motion, null)))
                : null,
            LifeH = Combined(shares, motions.ConvertAll(motion => pair.LifeH(motion, intervalH))),
        };
    }

    protected override string Explain(JointFigures result, Findings findings) =>
        $"The pressure in MPa is {Wording.Of(result.PressureMpa)}, the sliding speed in mm/s "
        + $"{Wording.Of(result.SpeedMmS)}, and the life in hours {Wording.Of(result.LifeH)}.";

    /// <summary>Null where a figure is unknown, or the thrust is beyond the formula.</summary>
    private static JointDuty? MotionIn(DutyStep step, Bearing bearing, Joint? joint, Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        var radialN = seat.LeastRadialLoadN is { } leastN
            ? JointDuty.MeanOfPulsating(leastN, step.RadialLoadN)
            : step.RadialLoadN;
        var loadN = findings.Settled(RollingTopics.LoadFactor) * JointDuty.EquivalentLoadN(radialN, step.AxialLoadN);
        if (loadN is not { } load || bearing.DynamicRatingKn is not { } rating || joint?.SphereMm is not { } sphere)
        {
            return null;
        }

        var swingDeg = seat.SwingDeg ?? JointDuty.FullTurnDeg;
        var celsius = findings.Settled(RollingTopics.FilmTemperatureC);
        return new(load, 1000 * rating, sphere, swingDeg, seat.SwingsPerMinute ?? step.Rpm, celsius)
        {
            Alternates = seat.LoadDirection == LoadDirection.Alternating,
            Pulsates = seat.LoadDirection == LoadDirection.Pulsating,
        };
    }

    /// <summary>Each step uses up its share of the life.</summary>
    private static double? Combined(List<double> shares, List<double?> livesH) =>
        livesH.Contains(null) ? null : 1 / shares.Zip(livesH, (share, life) => share / life).Sum();
}
