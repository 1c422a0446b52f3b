using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class SizeJournal()
    : Calculation<Liner, JournalFigures>(
        id: "calculate.journal",
        method: "p = Fr/(d·l); v = π·d·n/60000. Open sizes follow from [p], [pv] and l/d, rounded up to Ra40.",
        source: "machine-elements-course",
        reads: "regime length_ratio rigid_length_ratio friction_coefficient plain.load_factor Seat duty.radial_load_N "
            + "duty.axial_load_N duty.speed_rpm duty.duty duty.start_load_N duty.diameter_mm duty.length_mm "
            + "duty.max_width_mm table.preferred_sizes "
            + LinerLimits.Reads
    )
{
    protected override JournalFigures? Compute(Liner liner, Findings findings)
    {
        var bush = GivenBush.Of(findings.Fact<BearingCase>());
        var canBeSized = PlainSizes.ShaftMm(findings) is not null || liner.PressureMaxMpa is not null;
        if (!bush.HasRadialLoad || !canBeSized)
        {
            return null;
        }

        var limits = new LinerLimits(liner, bush, findings);
        var usual = Sized(limits.UsualShare, liner, bush, findings);
        if (limits.CautiousShare == 0 || limits.CautiousShare == limits.UsualShare)
        {
            return usual;
        }

        // The room for heat and shock is an estimate, so it must not bring on a fault of another kind.
        var cautious = Sized(limits.CautiousShare, liner, bush, findings);
        var isRigid = cautious.LengthRatio <= findings.Settled(PlainTopics.RigidLengthRatio);
        var fits = bush.MaxOutsideMm is null || cautious.DiameterMm < bush.MaxOutsideMm;
        return isRigid && fits && limits.AllowsSpeed(cautious.SpeedMs) ? cautious : usual;
    }

    protected override string Explain(JournalFigures result, Findings findings) =>
        $"A journal of {Wording.Number(result.DiameterMm)} × {Wording.Number(result.LengthMm)} mm has "
        + $"p = {Wording.Number(result.PressureMpa)} MPa and v = {Wording.Number(result.SpeedMs)} m/s.";

    /// <param name="share">Of the liner's limits, which open sizes keep within.</param>
    private static JournalFigures Sized(double share, Liner liner, GivenBush bush, Findings findings)
    {
        var load = PlainLoads.RadialN(findings);
        var ratio = findings.Settled(PlainTopics.LengthRatio);
        var pressureLimit = share * liner.PressureMaxMpa;
        var pvLimit = share * liner.PvMaxMpaMs;

        // Only a liner whose [p] is known comes here with its diameter open.
        double LeastDiameter(double allowedMpa) =>
            bush.LengthMm is { } givenLength
                ? load / (givenLength * allowedMpa)
                : Sliding.JournalDiameter(load, bush.Rpm, ratio, allowedMpa, pvLimit);
        var diameter = PlainSizes.ShaftMm(findings)
            ?? PlainSizes.RoundUp(findings, LeastDiameter(Guaranteed.Value(pressureLimit)));

        var leastLength = Sliding.JournalLength(load, diameter, bush.Rpm, pressureLimit, pvLimit);
        var wantedLength = PlainSizes.RoundUp(findings, Math.Max(leastLength, ratio * diameter));
        var fixedLength = bush.LengthMm ?? findings.OptionalFact<OilFilm>()?.LengthMm;
        var length = fixedLength ?? Math.Min(wantedLength, bush.MaxWidthMm ?? double.MaxValue);
        return Rated(diameter, length, liner, bush, findings);
    }

    private static JournalFigures Rated(double diameter, double length, Liner liner, GivenBush bush, Findings findings)
    {
        var limits = new LinerLimits(liner, bush, findings);
        var load = PlainLoads.RadialN(findings);
        var pressure = Sliding.JournalPressure(load, diameter, length);
        var speed = Shaft.SurfaceSpeed(diameter, bush.Rpm);
        var film = FluidRegime.FilmOf(findings);
        var frictionPower = film?.Ends.Max(end => end.FrictionPowerW)
            ?? Sliding.JournalFrictionPower(
                load,
                diameter,
                bush.Rpm,
                findings.Settled(PlainTopics.FrictionCoefficient)
            );
        return new()
        {
            DiameterMm = diameter,
            LengthMm = length,
            PressureMpa = pressure,
            StartPressureMpa = bush.StartLoadN is { } start ? Sliding.JournalPressure(start, diameter, length) : null,
            SpeedMs = speed,
            FrictionPowerW = frictionPower,
            LimitShare = limits.ShareTaken(pressure, film is null ? pressure * speed : null),
            ShareLeftHot = limits.ShareLeftHot,
        };
    }
}
