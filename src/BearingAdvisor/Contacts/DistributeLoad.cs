using BearingAdvisor.General;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Contacts;

internal sealed class DistributeLoad()
    : Calculation<LoadFigures, LoadZone>(
        id: "calculate.load-zone",
        method: "The rings are moved until the elements' Hertzian loads balance the bearing's. The life factor is "
            + "min(1, L10r/L10r with no clearance, tilt or rigid preload).",
        source: "iso-16281; NSK-E1102e; iso-76; project-rule",
        reads: "Clearance Modified duty.operating_clearance_um duty.preload_N duty.moment_Nm duty.misalignment_deg "
            + "duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty bearing.d_mm bearing.D_mm "
            + "bearing.C_kN bearing.C0_kN bearing.f0 bearing.contact_angle_deg"
    )
{
    protected override LoadZone Compute(LoadFigures load, Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        var duty = RunningDuty.Of(findings);
        var bearing = Insides.AsGiven(findings.Fact<Bearing>(), seat);
        var unsolved = new LoadZone("", seat.DescribesInside)
        {
            IsNeeded = seat.MomentNm > 0 || seat.OperatingClearanceUm < 0 || duty.RigidPreloadN > 0,
        };
        if (Insides.ModelOf(bearing) is not { } model)
        {
            return unsolved with { Outcome = RowLayout.HasModel(bearing) ? "no-geometry" : "other-type" };
        }

        if (seat.MomentNm > 0 && !RowLayout.TakesTilt(bearing))
        {
            return unsolved with { Outcome = "moment-unmodelled" };
        }

        if (seat.OperatingClearanceUm < 0 && RowLayout.HasContactAngle(bearing))
        {
            return unsolved with { Outcome = "interference-unmodelled" };
        }

        var running = RunningState(findings, bearing, duty);
        if (Solve(model, running, duty, findings) is not { } steps)
        {
            return unsolved with { Outcome = "no-equilibrium" };
        }

        var heaviest = steps.MaxBy(step => step.Loads.MaxElementLoadN);
        if (heaviest is not { Loads.MaxElementLoadN: > 0 })
        {
            return unsolved with { Outcome = "unloaded" };
        }

        var lifeH = SolvedStep.LifeH(steps);
        var idealSteps = running == running.Ideal ? steps : Solve(model, running.Ideal, duty, findings);
        var lifeFactor = AtMostOne(lifeH / SolvedStep.LifeH(idealSteps ?? []));
        var figures = heaviest.Figures(model) with
        {
            ReferenceLifeH = bearing.Type == BearingType.TaperedRoller ? null : lifeH,
            LifeFactor = lifeFactor,
        };
        return unsolved with
        {
            Outcome = "solved",
            ClearanceOrigin = RowLayout.HasContactAngle(bearing) ? null : ClearanceOrigin(findings),
            TiltIsLeftOut = seat.MisalignmentDeg > 0 && !RowLayout.TakesTilt(bearing),
            StaticSafety = Hertz.StaticSafety(bearing, figures.MaxStressMpa),
            LackingThrustN = steps.Zip(duty.Steps, (solved, step) => solved.Duty.AxialN - step.AxialLoadN).Max(),
            LifeH = lifeFactor * load.LifeH,
            ModifiedLifeH = lifeFactor * findings.OptionalFact<Modified>()?.LifeH,
            Figures = figures,
            Model = model,
            Duty = heaviest.Duty,
        };
    }

    protected override string Explain(LoadZone result, Findings findings)
    {
        if (result.Figures is not { } figures)
        {
            return $"The loads on its elements are not worked out: {result.Outcome}.";
        }

        return $"Of {figures.Geometry.RollingElements} elements of {Number(figures.Geometry.ElementDiameterMm)} mm "
            + $"({figures.GeometryOrigin}), {figures.LoadedElements} carry load, and the heaviest "
            + $"{Number(figures.MaxElementLoadN)} N at {Number(figures.MaxStressMpa)} MPa. "
            + $"The life factor is {Of(figures.LifeFactor)}.";
    }

    private static double? AtMostOne(double? share) => share > 1 ? 1 : share;

    private static string ClearanceOrigin(Findings findings)
    {
        if (findings.Fact<BearingCase>().OperatingClearanceUm is not null)
        {
            return "given";
        }

        return findings.OptionalFact<Clearance>()?.OperatingMeanUm is null ? "assumed" : "fits";
    }

    /// <summary>All that the steps share, with no loads yet.</summary>
    private static ContactDuty RunningState(Findings findings, Bearing bearing, RunningDuty duty)
    {
        var seat = findings.Fact<BearingCase>();
        var clearanceUm = seat.OperatingClearanceUm ?? findings.OptionalFact<Clearance>()?.OperatingMeanUm ?? 0;

        // An insert aligns itself in its housing.
        var tiltDeg = bearing.Type == BearingType.InsertBall ? 0 : seat.MisalignmentDeg ?? 0;
        return new(0, 0)
        {
            ClearanceMm = RowLayout.HasContactAngle(bearing) ? 0 : clearanceUm / 1000,
            TiltRad = double.DegreesToRadians(tiltDeg),
            MomentNmm = 1000 * seat.MomentNm,
            PreloadN = duty.RigidPreloadN,
            OuterRingTurns = findings.Fact<Site>().RotatingRing == Ring.Outer,
        };
    }

    private static List<SolvedStep>? Solve(ContactModel model, ContactDuty running, RunningDuty duty, Findings findings)
    {
        var totalShare = duty.Steps.Sum(step => step.Share ?? 0);
        List<SolvedStep> solved = [];
        foreach (var step in duty.Steps)
        {
            var thrustN = Math.Max(step.AxialLoadN, InducedN(model, step, findings));
            var loaded = running with { RadialN = step.RadialLoadN, AxialN = thrustN };
            if (model.Solve(loaded) is not { } loads)
            {
                return null;
            }

            solved.Add(new(loaded, loads, TurnsAnHour: 60 * step.Rpm * (step.Share ?? 0) / totalShare));
        }

        return solved;
    }

    // One row at an angle has no equilibrium without the thrust that its partner gives it.
    private static double InducedN(ContactModel model, DutyStep step, Findings findings)
    {
        if (!model.Bearing.IsAdjusted)
        {
            return 0;
        }

        var halfLoadedN = model.Geometry.HalfLoadedThrustN(step.RadialLoadN);
        var factors = findings.Fact<Catalog>().Loads.Factors(model.Bearing, step.AxialLoadN);
        return model.Bearing.IsBall ? Math.Max(halfLoadedN, factors?.E * step.RadialLoadN ?? 0) : halfLoadedN;
    }
}
