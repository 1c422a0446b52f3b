using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>The rows of a specification that describe a plain bearing.</summary>
internal static class PlainSpecification
{
    // A radial clearance in mm, as micrometres on the diameter.
    private const double DiametralMicrons = 2000;

    public static IEnumerable<string[]> Rows(Results results)
    {
        List<string[]> rows = [.. BushRows(results)];
        if (results.Film is { } film)
        {
            rows.AddRange(FilmRows(film));
        }

        if (results.Hydrostatic is { } pad)
        {
            rows.AddRange(PadRows(pad));
        }
        else if (results.Instrument is { } instrument)
        {
            rows.AddRange(InstrumentRows(instrument));
        }

        return rows;
    }

    /// <summary>A row for each respect, with a column for each family.</summary>
    public static IEnumerable<string[]> Comparison(IReadOnlyList<FamilyBest> families) =>
        [
            ["Bearing", .. families.Select(best => $"{best.Name}, {Naming.Words(best.Verdict)}")],
            ["Size", .. families.Select(SizeOf)],
            ["Friction", .. families.Select(FrictionOf)],
            ["Life", .. families.Select(LifeOf)],
            ["Upkeep", .. families.Select(best => best.Upkeep)],
        ];

    private static string SizeOf(FamilyBest best) =>
        best.OutsideMm is { } outside
            ? $"{Of(best.BoreMm)}×{Number(outside)}×{Of(best.WidthMm)} mm"
            : $"{Of(best.BoreMm)} mm across" + Phrase.IfKnown(", ", best.WidthMm, " long");

    private static string FrictionOf(FamilyBest best) =>
        best.FrictionPowerW is { } loss ? $"{Number(loss)} W" : "unknown";

    private static string LifeOf(FamilyBest best)
    {
        var life = best.LifeH is { } hours ? Specification.Hours(hours) : "not calculated";
        return $"{best.LifeLimit}: {life}";
    }

    private static IEnumerable<string[]> BushRows(Results results)
    {
        if (results.Radial is { } journal)
        {
            var size = $"{Number(journal.DiameterMm)} mm across, {Number(journal.LengthMm)} mm long";
            yield return ["Journal", $"{size}; friction loss {Number(journal.FrictionPowerW)} W"];
        }

        if (results.Thrust is { } face)
        {
            var size = $"{face.Collars} of {Number(face.InnerDiameterMm)} to {Number(face.DiameterMm)} mm";
            yield return ["Thrust face", $"{size}; friction loss {Number(face.FrictionPowerW)} W"];
        }

        if (results.Construction is { } build)
        {
            var shaft = $"shaft at least {Of(build.JournalHardnessHrc)} HRC, Ra {Of(build.JournalRaUm)} µm";
            yield return ["Build", $"{build.Build}; {shaft}"];
            yield return ["Lubricant", $"{results.Film?.Oil ?? build.Lubricant}; {build.FrictionRegime} friction"];
        }

        if (results.Wear is { } wear)
        {
            yield return ["Wear life", $"about {Specification.Hours(wear.LifeH)}"];
        }
    }

    private static IEnumerable<string[]> FilmRows(OilFilm film)
    {
        var fit = Phrase.IfKnown("", film.Fit, ": ");
        var clearances = film.Ends.Select(end => Number(DiametralMicrons * end.RadialClearanceMm));
        yield return ["Clearance", $"{fit}{string.Join(" to ", clearances)} µm on the diameter"];
        if (film.SupplyLMin is { } flow)
        {
            var supply = film.Supply == OilSupply.Ring ? "ring or bath" : "circulation";
            var liftOff = Phrase.IfKnown("; it lifts off at ", film.LiftOffRpm, " rpm");
            yield return ["Supply", $"{supply}, at least {Number(flow)} l/min{liftOff}"];
        }

        for (var i = 0; i < film.Ends.Count; i++)
        {
            var endOfFit = i == 0 ? "Film, tight" : "Film, loose";
            yield return [film.Ends.Count == 1 ? "Film" : endOfFit, FilmAt(film.Ends[i])];
        }
    }

    private static string FilmAt(FilmPoint end)
    {
        var sommerfeld = $"S {Number(end.SommerfeldS)} (Raimondi–Boyd)";
        if (end.HMinUm is not { } thickness)
        {
            return $"none at {sommerfeld}";
        }

        return $"{Number(thickness)} µm at ε {Of(end.Eccentricity)}, {Of(end.TemperatureC)} °C, "
            + $"{Of(end.FrictionPowerW)} W, peak {Of(end.PeakPressureMpa)} MPa; {sommerfeld}";
    }

    private static string[][] PadRows(PadFigures pad)
    {
        var size = $"recess {Number(pad.RecessDiameterMm)} mm, film {Number(pad.FilmUm)} µm";
        var pressures =
            $"{Number(pad.RecessPressureMpa)} MPa in the recess, "
            + $"{Number(pad.SupplyPressureMpa)} MPa supplied ({Naming.Words(pad.Feed)}), "
            + $"{Number(pad.LiftPressureMpa)} MPa to lift it from rest";
        var oil = Phrase.IfKnown(" of ", pad.Oil);
        return
        [
            ["Pad", $"{size}, stiffness {Number(pad.StiffnessNUm)} N/µm"],
            ["Pressure", pressures],
            ["Oil", $"{Number(pad.FlowLMin)} l/min{oil} at {Number(pad.ViscosityPaS)} Pa·s"],
            ["Power", $"{Number(pad.PumpingPowerW)} W for pumping, {Number(pad.FrictionPowerW)} W of friction"],
        ];
    }

    private static string[][] InstrumentRows(InstrumentFigures support)
    {
        var stress = Phrase.IfKnown(", ", support.ContactStressMpa, " MPa");
        return
        [
            ["Materials", support.Materials],
            ["Contact", $"radius {Number(support.ContactRadiusMm)} mm{stress}"],
            ["Friction", $"a moment of {Number(support.FrictionMomentNmm)} N·mm"],
        ];
    }
}
