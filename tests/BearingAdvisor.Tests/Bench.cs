using System.Runtime.CompilerServices;
using System.Text.Json;
using BearingAdvisor.Cases;
using BearingAdvisor.Tests.Rules.Runner;

namespace BearingAdvisor.Tests;

/// <summary>One real advisor for all tests, and a short way to put a case to it.</summary>
internal static class Bench
{
    /// <summary>What the word BALL stands for in a case: a bearing with round figures of its own.</summary>
    public const string Ball =
        "{type: deep-groove-ball, d_mm: 50, D_mm: 90, B_mm: 20, C_kN: 40, C0_kN: 20, n_limit_rpm: 50000}";

    private const string Duty = "fr: 1000, rpm: 1000, required_life: 10000";
    private const string Shaft =
        "rpm: 1000, segments: [{length: 200, d: 40}], supports: [{x: 10}, {x: 190}], "
        + "loads: [{x: 100, Fy: -2000}], disks: []";

    // A test often reads many paths of one answer, and writing its JSON takes longer than finding them.
    private static readonly ConditionalWeakTable<Answer, JsonDocument> JsonOfAnswers = [];

    public static string Home { get; } = Path.Combine(AppContext.BaseDirectory, "home");

    public static Advisor Advisor { get; } = new(Home) { FindsCures = false };

    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    /// <summary>The path of a file or folder of the test project.</summary>
    public static string Fixture(params string[] parts) =>
        Path.Combine([Repository, "tests", "BearingAdvisor.Tests", .. parts]);

    /// <summary>
    /// The given keys on top of a usual duty: 1 kN at 1000 rpm for 10 000 h, on a 40 mm seat, a 50 mm bronze bush or
    /// each end of a plain 40 mm shaft.
    /// </summary>
    public static BearingCase Case(string consultation, string keys)
    {
        var entries = CaseText.Parse($"{{{keys.Replace("BALL", Ball, StringComparison.Ordinal)}}}");
        var given = entries.Select(entry => entry.Key).ToHashSet();
        var usual = CaseText.Parse($"{{{UsualKeys(consultation, given)}}}");
        return CaseBinder.Bind([.. usual.Where(entry => !given.Contains(entry.Key)), .. entries]);
    }

    public static Answer Ask(string consultation, string keys) => Ask(consultation, Case(consultation, keys));

    public static Answer Ask(string consultation, BearingCase seat, Advisor? other = null)
    {
        var advisor = other ?? Advisor;
        return consultation switch
        {
            "advise" => advisor.Advise(seat),
            "lubricate" => advisor.Lubricate(seat),
            "plain" => advisor.Plain(seat),
            "shaft" => advisor.Shaft(seat),
            "diagnose" => advisor.Diagnose(seat),
            "vibration" => advisor.Vibration(seat),
            "equivalents" => advisor.Equivalents(seat),
            _ => advisor.Check(seat),
        };
    }

    /// <summary>The value at a path of the answer's JSON, or null.</summary>
    public static JsonElement? At(this Answer answer, string path)
    {
        var json = JsonOfAnswers.GetValue(answer, unwritten => JsonDocument.Parse(unwritten.ToJson()));
        return JsonPath.Find(json.RootElement, path);
    }

    private static string UsualKeys(string consultation, HashSet<string> given)
    {
        var namesItsBearing = given.Overlaps(["bearing", "liner"]);
        var isSpecialPlain = given.Overlaps(["design", "tip_radius"]);
        var isPartOfShaft = given.Overlaps(["section", "torque", "power", "bending"]) && !given.Contains("gears");
        return consultation switch
        {
            "advise" => $"{Duty}, bore: 40",
            "plain" when isSpecialPlain => "rpm: 0",
            "plain" => $"{Duty}, diameter: 50, liner: brof10-1",
            "shaft" when isPartOfShaft => "",
            "shaft" => Shaft,
            "vibration" => "rpm: 1000",
            "diagnose" when !namesItsBearing => "",
            _ => Duty,
        };
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "BearingAdvisor.sln"))
            ? folder
            : FindRepository(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException());
}
