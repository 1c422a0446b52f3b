using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class SizeJournal() : Calculation<Liner, JournalFigures>(
    "calculate.journal",
    "p = Fr/(d·l); v = π·d·n/60000. Open sizes follow from [p], [pv] and l/d, rounded up to Ra40.",
    "machine-elements-course",
    "regime OilFilm length_ratio sizing_reserve friction_coefficient Seat duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty duty.start_load_N duty.diameter_mm duty.length_mm duty.max_width_mm liner.p_max_MPa liner.pv_max_MPa_m_s table.preferred_sizes")
{
    protected override JournalFigures? Compute(Liner liner, Findings findings)
    {
        var duty = findings.Fact<BearingCase>();
        var (ratio, reserve) = (findings.Settled("length_ratio"), findings.Settled("sizing_reserve"));
        var (pressureLimit, pvLimit) = (reserve * liner.PressureMaxMpa, reserve * liner.PvMaxMpaMs);
        var given = PlainSizes.ShaftMm(findings);
        if (duty.Radial == 0 || (given ?? pressureLimit) is null)
        {
            return null;
        }

        var diameter = given ?? PlainSizes.RoundUp(findings, duty.Radial / (duty.LengthMm * pressureLimit)
            ?? Sliding.JournalDiameter(duty.Radial, duty.Rpm, ratio, pressureLimit ?? 0, pvLimit));
        var needed = Sliding.JournalLength(duty.Radial, diameter, duty.Rpm, pressureLimit, pvLimit);
        var film = findings.OptionalFact<OilFilm>();
        var length = duty.LengthMm ?? film?.LengthMm ?? Math.Min(PlainSizes.RoundUp(findings, Math.Max(needed, ratio * diameter)), duty.MaxWidthMm ?? double.MaxValue);
        return new()
        {
            DiameterMm = diameter,
            LengthMm = length,
            PressureMpa = Sliding.JournalPressure(duty.Radial, diameter, length),
            StartPressureMpa = duty.StartLoadN is { } start ? Sliding.JournalPressure(start, diameter, length) : null,
            SpeedMs = Shaft.SurfaceSpeed(diameter, duty.Rpm),
            FrictionPowerW = (findings.Text("regime") == "fluid" ? film?.Ends.Max(end => end.FrictionPowerW) : null) ?? Sliding.JournalFrictionPower(duty.Radial, diameter, duty.Rpm, findings.Settled("friction_coefficient")),
        };
    }

    protected override string Explain(JournalFigures result, Findings findings) =>
        $"A journal of {Wording.Number(result.DiameterMm)} × {Wording.Number(result.LengthMm)} mm has p = {Wording.Number(result.PressureMpa)} MPa and v = {Wording.Number(result.SpeedMs)} m/s.";
}
