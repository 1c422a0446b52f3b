using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

internal static class ShaftSummary
{
    public static string Words(Steel steel) =>
        $"{steel.Gost}{(steel.En is null ? "" : $" (about {steel.En})")}, {steel.Treatment.Replace("-tempered", " and tempered", StringComparison.Ordinal)}; σb {Number(steel.TensileMpa)}, σy {Number(steel.YieldMpa)} MPa";

    public static string Subject(Results results) =>
        results switch
        {
            { LeastDiameterMm: { } least } => $"First size: at least {Number(least)} mm",
            { Section: { Safety: { } safety, XMm: { } x } section } =>
                $"Shaft; its least fatigue safety is {Number(safety)}, at {Number(x)} mm ({section.Notch ?? "smooth"})",
            { Supports: not null } => "Shaft",
            _ => $"Section of {Of(results.Section?.DiameterMm)} mm",
        };

    public static IEnumerable<string[]> Rows(Results results)
    {
        string[][] rows =
        [
            [
                "Rounded",
                results.LeastDiameterMm is null
                    ? ""
                    : $"{Of(results.PreferredDiameterMm)} mm by Ra40; {Of(results.BoreMm)} mm at a bearing",
            ],
            ["Steel", results.Steel is { } steel ? Words(steel) : ""],
            [
                "Largest",
                results is { MomentMaxNm: { } moment, DeflectionMaxMm: { } deflection, TwistDeg: { } twist }
                    ? $"moment {Number(moment)} N·m, deflection {Number(deflection)} mm, twist {Number(twist)}°"
                    : "",
            ],
            [
                "Critical",
                Speeds("bending", results.BendingCriticalsRpm) + Speeds("; torsion", results.TorsionalCriticalsRpm),
            ],
            ["Bearings", results.Arrangement is { } arrangement ? Naming.Words(arrangement) : ""],
        ];
        return rows.Where(row => row[1].Length > 0);
    }

    public static IEnumerable<Block> Tables(Results results) =>
        new[]
        {
            Table("Drives", ["x mm", "", "Ft N", "Fr N", "Fa N", "hub"], results.Gears, gear =>
                [
                    Number(gear.XMm),
                    Naming.Words(gear.Type),
                    Number(gear.TangentialN),
                    Number(gear.RadialN),
                    Number(gear.AxialN),
                    gear.HubFit ?? "",
                ]
            ),
            Table(
                "Reactions, turning forward",
                ["x mm", "Rx N", "Ry N", "Rz N", "worst R N", "slope rad"],
                results.Supports,
                support =>
                    Figures(
                        support.XMm,
                        support.AlongN,
                        support.UpN,
                        support.AcrossN,
                        support.RadialLoadN,
                        support.SlopeRad
                    )
            ),
            Table("Stations", ["x mm", "M N·m", "T N·m", "slope rad", "deflection mm"], results.Stations, station =>
                Figures(station.XMm, station.MomentNm, station.TorqueNm, station.SlopeRad, station.DeflectionMm)
            ),
            Table(
                "Sections",
                ["", "x mm", "d mm", "M N·m", "T N·m", "peak MPa", "Sσ", "Sτ", "S"],
                results.Sections ?? (results.Section is { } one ? [one] : []),
                section =>
                    [
                        section.Notch?.Split("-disc")[0] ?? "smooth",
                        .. Figures(
                            section.XMm,
                            section.DiameterMm,
                            section.MomentNm,
                            section.TorqueNm,
                            section.PeakEquivalentMpa,
                            Capped(section.SafetyInBending),
                            Capped(section.SafetyInTorsion),
                            Capped(section.Safety)
                        ),
                    ]
            ),
            Table("Keys", ["x mm", "b×h×l mm", "crushing MPa", "shear MPa"], results.Keys, key =>
                [
                    Number(key.XMm),
                    $"{(key.Count > 1 ? "2 of " : "")}{Number(key.WidthMm)}×{Number(key.HeightMm)}×{Number(key.LengthMm)}",
                    .. Figures(key.CrushingMpa, key.ShearMpa),
                ]
            ),
        }.Where(table => table.Rows.Count > 1);

    /// <summary>A whole shaft has two checks for each section; those that pass would only repeat its table of sections.</summary>
    public static bool IsInSectionTable(Reasoning.Check check) =>
        check is { Verdict: Reasoning.Verdict.Pass, Rule: "strength.static" or "strength.fatigue" }
        && check.Id.Contains('.', StringComparison.Ordinal);

    private static double? Capped(double? safety) => safety > 999 ? null : safety;

    private static string Speeds(string lead, IReadOnlyList<double>? speeds) =>
        speeds is [_, ..] ? $"{lead} {Of(speeds.Select(Number))} rpm" : "";

    private static string[] Figures(params double?[] values) =>
        Array.ConvertAll(values, value => value is { } known ? Number(Math.Abs(known) < 1e-7 ? 0 : known) : "–");

    private static Block Table<T>(string heading, string[] head, IReadOnlyList<T>? items, Func<T, string[]> row) =>
        new(heading, [head, .. (items ?? []).Select(row)]);
}
