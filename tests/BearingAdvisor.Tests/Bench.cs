using System.Text.Json;
using BearingAdvisor.Cases;
using BearingAdvisor.Tests.Rules.Runner;

namespace BearingAdvisor.Tests;

/// <summary>One real advisor for all tests, and a short way to put a case to it.</summary>
internal static class Bench
{
    private const string Duty = "fr: 1000, rpm: 1000, required_life: 10000";
    public const string Ball =
        "{type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}";

    public static string Home { get; } = Path.Combine(AppContext.BaseDirectory, "home");

    public static Advisor Advisor { get; } = new(Home) { FindsCures = false };

    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    /// <summary>1 kN at 1000 rpm for 10 000 h, on a 40 mm seat, a 50 mm bronze bush or each end of a plain 40 mm shaft, with the given keys on top.</summary>
    public static BearingCase Case(string consultation, string keys)
    {
        var entries = CaseText.Parse($"{{{keys.Replace("BALL", Ball, StringComparison.Ordinal)}}}");
        var designed = entries.Exists(entry => entry.Key is "bearing" or "liner");
        var usual = CaseText.Parse(
            consultation switch
            {
                "advise" => $"{{{Duty}, bore: 40}}",
                "plain" when entries.Exists(entry => entry.Key is "design" or "tip_radius") => "{rpm: 0}",
                "plain" => $"{{{Duty}, diameter: 50, liner: brof10-1}}",
                "shaft"
                    when entries.Exists(entry => entry.Key is "section" or "torque" or "power" or "bending")
                        && !entries.Exists(entry => entry.Key == "gears") => "{}",
                "shaft" =>
                    "{rpm: 1000, segments: [{length: 200, d: 40}], supports: [{x: 10}, {x: 190}], loads: [{x: 100, Fy: -2000}], disks: []}",
                "vibration" => "{rpm: 1000}",
                "diagnose" when !designed => "{}",
                _ => $"{{{Duty}}}",
            }
        );
        return CaseBinder.Bind([
            .. usual.Where(entry => entries.TrueForAll(given => given.Key != entry.Key)),
            .. entries,
        ]);
    }

    public static Answer Ask(string consultation, string keys) => Ask(consultation, Case(consultation, keys));

    public static Answer Ask(string consultation, BearingCase seat, Advisor? other = null) =>
        consultation switch
        {
            "advise" => (other ?? Advisor).Advise(seat),
            "plain" => (other ?? Advisor).Plain(seat),
            "shaft" => (other ?? Advisor).Shaft(seat),
            "diagnose" => (other ?? Advisor).Diagnose(seat),
            "vibration" => (other ?? Advisor).Vibration(seat),
            "equivalents" => (other ?? Advisor).Equivalents(seat),
            _ => (other ?? Advisor).Check(seat),
        };

    /// <summary>The value at a path of the answer's JSON, or null.</summary>
    public static JsonElement? At(this Answer answer, string path) =>
        JsonPath.Find(JsonElement.Parse(answer.ToJson()), path);

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "BearingAdvisor.sln"))
            ? folder
            : FindRepository(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException());
}
