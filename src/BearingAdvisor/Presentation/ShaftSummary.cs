using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>A shaft, its first size or one section, in words and tables.</summary>
internal static class ShaftSummary
{
    private const double LargestSafetyShown = 999;

    // A smaller figure is what rounding leaves of a zero.
    private const double SmallestFigureShown = 1e-7;

    public static string Words(Steel steel)
    {
        var grade = steel.Gost + Phrase.IfKnown(" (about ", steel.En, ")");
        var treatment = steel.Treatment.Replace("-tempered", " and tempered", StringComparison.Ordinal);
        return $"{grade}, {treatment}; σb {Number(steel.TensileMpa)}, σy {Number(steel.YieldMpa)} MPa";
    }

    public static string Subject(Results results) =>
        results switch
        {
            { LeastDiameterMm: { } least } => $"First size: at least {Number(least)} mm",
            { Section: { Safety: { } safety, XMm: { } x } section } =>
                $"Shaft; its least fatigue safety is {Number(safety)}, "
                    + $"at {Number(x)} mm ({section.Notch ?? "smooth"})",
            { Supports: not null } => "Shaft",
            _ => $"Section of {Of(results.Section?.DiameterMm)} mm",
        };

    public static IEnumerable<string[]> Rows(Results results)
    {
        if (results.LeastDiameterMm is not null)
        {
            yield return
            [
                "Rounded",
                $"{Of(results.PreferredDiameterMm)} mm by Ra40; {Of(results.BoreMm)} mm at a bearing",
            ];
        }

        if (results.Steel is { } steel)
        {
            yield return ["Steel", Words(steel)];
        }

        if (results is { MomentMaxNm: { } moment, DeflectionMaxMm: { } deflection, TwistDeg: { } twist })
        {
            var largest = $"moment {Number(moment)} N·m, deflection {Number(deflection)} mm, twist {Number(twist)}°";
            yield return ["Largest", largest];
        }

        var criticalSpeeds =
            Speeds("bending", results.BendingCriticalsRpm) + Speeds("; torsion", results.TorsionalCriticalsRpm);
        if (criticalSpeeds.Length > 0)
        {
            yield return ["Critical", criticalSpeeds];
        }

        if (results.OnBearings is { } sprung)
        {
            var criticals = Speeds("; critical in bending", sprung.BendingCriticalsRpm);
            yield return
            [
                "On bearings",
                $"as they give way: deflection {Number(sprung.DeflectionMaxMm)} mm{criticals}",
            ];
        }

        if (results.Arrangement is { } arrangement)
        {
            yield return ["Bearings", Naming.Words(arrangement)];
        }
    }

    public static IEnumerable<Block> Tables(Results results)
    {
        IReadOnlyList<SectionFigures> singleSection = results.Section is { } section ? [section] : [];
        Block[] tables =
        [
            Table("Drives", ["x mm", "", "Ft N", "Fr N", "Fa N", "hub"], results.Gears, DriveRow),
            Table(
                "Reactions, turning forward",
                ["x mm", "Rx N", "Ry N", "Rz N", "worst R N", "slope rad"],
                results.Supports,
                ReactionRow
            ),
            Table("Stations", ["x mm", "M N·m", "T N·m", "slope rad", "deflection mm"], results.Stations, StationRow),
            Table(
                "Sections",
                ["", "x mm", "d mm", "M N·m", "T N·m", "peak MPa", "Sσ", "Sτ", "S"],
                results.Sections ?? singleSection,
                SectionRow
            ),
            Table("Keys", ["x mm", "b×h×l mm", "crushing MPa", "shear MPa"], results.Keys, KeyRow),
        ];
        return tables.Where(table => table.Rows.Count > 1);
    }

    /// <summary>
    /// A whole shaft has two checks for each section; those that pass would only repeat its table of sections.
    /// </summary>
    public static bool IsInSectionTable(Reasoning.Check check) =>
        check is { Verdict: Reasoning.Verdict.Pass, Rule: "strength.static" or "strength.fatigue" }
        && check.Id.Contains('.', StringComparison.Ordinal);

    private static string[] DriveRow(GearFigures gear) =>
        [
            Number(gear.XMm),
            Naming.Words(gear.Type),
            Number(gear.TangentialN),
            Number(gear.RadialN),
            Number(gear.AxialN),
            gear.HubFit ?? "",
        ];

    private static string[] ReactionRow(SupportFigures support) =>
        Figures(support.XMm, support.AlongN, support.UpN, support.AcrossN, support.RadialLoadN, support.SlopeRad);

    private static string[] StationRow(Station station) =>
        Figures(station.XMm, station.MomentNm, station.TorqueNm, station.SlopeRad, station.DeflectionMm);

    private static string[] SectionRow(SectionFigures section)
    {
        // The kind of cutter of a keyway would only widen the table.
        var notch = section.Notch?.Split("-disc")[0] ?? "smooth";
        var loads = Figures(
            section.XMm,
            section.DiameterMm,
            section.MomentNm,
            section.TorqueNm,
            section.PeakEquivalentMpa
        );
        var safeties = Figures(
            Capped(section.SafetyInBending),
            Capped(section.SafetyInTorsion),
            Capped(section.Safety)
        );
        return [notch, .. loads, .. safeties];
    }

    private static string[] KeyRow(KeyFigures key)
    {
        var count = key.Count > 1 ? "2 of " : "";
        var size = $"{Number(key.WidthMm)}×{Number(key.HeightMm)}×{Number(key.LengthMm)}";
        return [Number(key.XMm), count + size, .. Figures(key.CrushingMpa, key.ShearMpa)];
    }

    private static double? Capped(double? safety) => safety > LargestSafetyShown ? null : safety;

    private static string Speeds(string lead, IReadOnlyList<double>? speeds) =>
        speeds is [_, ..] ? $"{lead} {Of(speeds.Select(Number))} rpm" : "";

    private static string[] Figures(params double?[] values) => Array.ConvertAll(values, Figure);

    private static string Figure(double? value)
    {
        if (value is not { } known)
        {
            return "–";
        }

        return Number(Math.Abs(known) < SmallestFigureShown ? 0 : known);
    }

    private static Block Table<T>(string heading, string[] head, IReadOnlyList<T>? items, Func<T, string[]> row) =>
        new(heading, [head, .. (items ?? []).Select(row)]);
}
