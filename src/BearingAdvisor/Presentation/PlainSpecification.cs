using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

internal static class PlainSpecification
{
    public static IEnumerable<string[]> Rows(Results results) =>
        Bush(results).Concat(results.Film is { } film ? Film(film) : []).Concat(Special(results));

    /// <summary>A row for each respect, with a column for each family.</summary>
    public static IEnumerable<string[]> Comparison(IReadOnlyList<FamilyBest> families)
    {
        string[] Row(string title, Func<FamilyBest, string> cell) => [title, .. families.Select(cell)];
        return
        [
            Row("Bearing", best => $"{best.Name}, {Naming.Words(best.Verdict)}"),
            Row("Size", best =>
                best.OutsideMm is { } outside
                    ? $"{Of(best.BoreMm)}×{Number(outside)}×{Of(best.WidthMm)} mm"
                    : $"{Of(best.BoreMm)} mm across{(best.WidthMm is { } length ? $", {Number(length)} long" : "")}"
            ),
            Row("Friction", best => best.FrictionPowerW is { } loss ? $"{Number(loss)} W" : "unknown"),
            Row("Life", best =>
                $"{best.LifeLimit}: {(best.LifeH is { } life ? Specification.Hours(life) : "not calculated")}"
            ),
            Row("Upkeep", best => best.Upkeep),
        ];
    }

    private static IEnumerable<string[]> Bush(Results results)
    {
        if (results.Radial is { } radial)
        {
            yield return
            [
                "Journal",
                $"{Number(radial.DiameterMm)} mm across, {Number(radial.LengthMm)} mm long; friction loss {Number(radial.FrictionPowerW)} W",
            ];
        }

        if (results.Thrust is { } face)
        {
            yield return
            [
                "Thrust face",
                $"{face.Collars} of {Number(face.InnerDiameterMm)} to {Number(face.DiameterMm)} mm; friction loss {Number(face.FrictionPowerW)} W",
            ];
        }

        if (results.Construction is { } build)
        {
            yield return
            [
                "Build",
                $"{build.Build}; shaft at least {Of(build.JournalHardnessHrc)} HRC, Ra {Of(build.JournalRaUm)} µm",
            ];
            yield return ["Lubricant", $"{results.Film?.Oil ?? build.Lubricant}; {build.FrictionRegime} friction"];
        }

        if (results.Wear is { } wear)
        {
            yield return ["Wear life", $"about {Specification.Hours(wear.LifeH)}"];
        }
    }

    private static IEnumerable<string[]> Film(OilFilm film)
    {
        yield return
        [
            "Clearance",
            $"{(film.Fit is null ? "" : film.Fit + ": ")}{string.Join(" to ", film.Ends.Select(end => Number(2000 * end.RadialClearanceMm)))} µm on the diameter",
        ];
        if (film.SupplyLMin is { } flow)
        {
            yield return
            [
                "Supply",
                $"{(film.Supply == OilSupply.Ring ? "ring or bath" : "circulation")}, at least {Number(flow)} l/min"
                    + (film.LiftOffRpm is { } speed ? $"; it lifts off at {Number(speed)} rpm" : ""),
            ];
        }

        foreach (var (index, end) in film.Ends.Index())
        {
            yield return
            [
                film.Ends.Count == 1 ? "Film"
                : index == 0 ? "Film, tight"
                : "Film, loose",
                end.HMinUm is not { } thickness
                    ? $"none at S {Number(end.SommerfeldS)} (Raimondi–Boyd)"
                    : $"{Number(thickness)} µm at ε {Of(end.Eccentricity)}, {Of(end.TemperatureC)} °C, {Of(end.FrictionPowerW)} W, peak {Of(end.PeakPressureMpa)} MPa; S {Number(end.SommerfeldS)} (Raimondi–Boyd)",
            ];
        }
    }

    private static IEnumerable<string[]> Special(Results results) =>
        results switch
        {
            { Hydrostatic: { } pad } =>
            [
                [
                    "Pad",
                    $"recess {Number(pad.RecessDiameterMm)} mm, film {Number(pad.FilmUm)} µm, stiffness {Number(pad.StiffnessNUm)} N/µm",
                ],
                [
                    "Pressure",
                    $"{Number(pad.RecessPressureMpa)} MPa in the recess, {Number(pad.SupplyPressureMpa)} MPa supplied ({Naming.Words(pad.Feed)}), {Number(pad.LiftPressureMpa)} MPa to lift it from rest",
                ],
                [
                    "Oil",
                    $"{Number(pad.FlowLMin)} l/min{(pad.Oil is null ? "" : " of " + pad.Oil)} at {Number(pad.ViscosityPaS)} Pa·s",
                ],
                ["Power", $"{Number(pad.PumpingPowerW)} W for pumping, {Number(pad.FrictionPowerW)} W of friction"],
            ],
            { Instrument: { } point } =>
            [
                ["Materials", point.Materials],
                [
                    "Contact",
                    $"radius {Number(point.ContactRadiusMm)} mm"
                        + (point.ContactStressMpa is { } stress ? $", {Number(stress)} MPa" : ""),
                ],
                ["Friction", $"a moment of {Number(point.FrictionMomentNmm)} N·mm"],
            ],
            _ => [],
        };
}
