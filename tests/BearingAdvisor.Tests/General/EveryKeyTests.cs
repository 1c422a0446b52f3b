using BearingAdvisor.Cases;

namespace BearingAdvisor.Tests.General;

/// <summary>A key that a consultation accepts either counts, or the answer says that it did not.</summary>
public class EveryKeyTests
{
    private const string Duty = "fr: 3000, rpm: 1000";
    private const string Steps =
        "segments: [{length: 200, d: 40}], loads: [{x: 100, Fy: -4000, torque: 200}, {x: 0, torque: -200}]";
    private const string NotCounted = "did not count";

    // They label the record, and are in it.
    private static readonly string[] Labels = ["project", "tag", "author", "measured_at"];

    private static readonly string[] ValueColumns = ["value", "second value", "third value"];

    private static readonly Dictionary<string, (string Consultation, string Keys)> Situations = new()
    {
        ["advice"] = ("advise", $"{Duty}, fa: 500, bore: 40, maker: SKF"),
        ["advice on a bush"] = (
            "advise",
            "fr: 3000, rpm: 100, bore: 40, family: plain, liner: sae660, lubrication: grease"
        ),
        ["advice on two supports"] = ("advise", "rpm: 1000, bore: 40, maker: SKF, a: {fr: 3000}, b: {fr: 2000}"),
        ["check"] = ("check", $"{Duty}, fa: 500, bearing: '6208'"),
        ["check of a closed bearing"] = ("check", $"{Duty}, bearing: 6208-2Z"),
        ["check at rest"] = ("check", "fr: 3000, rpm: 0, bearing: '6208'"),
        ["check of own figures"] = ("check", $"{Duty}, bearing: BALL"),
        ["check of a pair"] = ("check", "rpm: 1000, a: {fr: 3000, bearing: '30208'}, b: {fr: 2000, bearing: '30208'}"),
        ["equivalents"] = ("equivalents", $"{Duty}, bearing: '6208'"),
        ["bush"] = ("plain", "fr: 3000, rpm: 100, diameter: 40, length: 40, liner: sae660, lubrication: grease"),
        ["dry bush"] = ("plain", "fr: 1000, rpm: 20, diameter: 40, length: 40, liner: acetal, lubrication: dry"),
        ["thrust face"] = ("plain", "fa: 3000, rpm: 100, diameter: 80, inner_diameter: 50, liner: brof10-1"),
        ["oil film"] = (
            "plain",
            "fr: 800, rpm: 1000, diameter: 40, length: 40, liner: brof10-1, fit: H7/f7, oil: VG 68"
        ),
        ["pad"] = ("plain", "fa: 50000, rpm: 100, diameter: 200, design: hydrostatic-pad"),
        ["centre"] = ("plain", "fr: 2, fa: 2, rpm: 10, diameter: 1, design: centre"),
        ["pivot"] = ("plain", "fa: 0.05, rpm: 10, tip_radius: 0.1"),
        ["first size"] = ("shaft", "torque: 200"),
        ["section"] = ("shaft", "section: {d: 40, bending: 300, torque: 200}"),
        ["shaft without speed"] = ("shaft", $"{Steps}, supports: [{{x: 10}}, {{x: 190}}]"),
        ["shaft on given bearings"] = (
            "shaft",
            $"rpm: 1000, {Steps}, supports: [{{x: 10, bearing: '6308'}}, {{x: 190, bearing: '6308'}}]"
        ),
        ["shaft on bushes"] = (
            "shaft",
            $"rpm: 100, {Steps}, supports: [{{x: 25, liner: sae660}}, {{x: 175, liner: sae660}}], lubrication: grease"
        ),
        ["frequencies"] = ("vibration", "rpm: 1000, bearing: '6208'"),
        ["frequencies of a geometry"] = (
            "vibration",
            "rpm: 1000, rolling_elements: 9, element_diameter: 8, pitch_diameter: 39"
        ),
        ["diagnosis from signs"] = ("diagnose", "observations: hot, family: rolling"),
        ["diagnosis with a duty"] = ("diagnose", $"observations: hot, {Duty}, bearing: NU 208 ECP"),
        ["diagnosis of a bush"] = (
            "diagnose",
            "observations: hot, fr: 3000, rpm: 100, diameter: 40, length: 40, liner: brof10-1"
        ),
    };

    /// <summary>For each key, values that would change an answer on which the key bears. Choices need none.</summary>
    private static readonly Dictionary<string, string[]> Values = ReadValues();

    private enum Effect
    {
        None,
        Refused,
        Counts,
        Disowned,
        CountsThoughDisowned,
    }

    public static TheoryData<string> SituationNames => [.. Situations.Keys];

    [Fact]
    public void EveryKeyHasValuesToTry() =>
        Assert.Empty(
            Key.OfCase.Where(key => !Labels.Contains(key.Stem) && ValuesOf(key).Count == 0).Select(key => key.Stem)
        );

    [Theory]
    [MemberData(nameof(SituationNames))]
    public void AnAcceptedKeyCountsOrIsSaidNotTo(string situation)
    {
        var (consultation, keys) = Situations[situation];
        var usual = Bench.Ask(consultation, Read(keys));
        var absent = Key.OfCase.Where(key => key.In(usual.Input) is null && !Labels.Contains(key.Stem));
        var usualFindings = Findings(usual);
        List<string> faults = [];
        foreach (var key in absent)
        {
            // The first value that is refused, changes the answer or is disowned settles the key.
            var telling = ValuesOf(key)
                .Select(value => Try(consultation, $"{keys}, {key.Stem}: {value}", key, usual, usualFindings))
                .FirstOrDefault(effect => effect != Effect.None);
            if (telling is Effect.None or Effect.CountsThoughDisowned)
            {
                faults.Add($"{key.Stem}: {telling}");
            }
        }

        Assert.DoesNotContain(usual.Notes, note => note.Contains(NotCounted, StringComparison.Ordinal));
        Assert.True(faults.Count == 0, string.Join("; ", faults));
    }

    private static bool IsNotCounted(string note, Key key) =>
        note.Split($" {NotCounted}") is [var keys, _]
        && keys.Split([", ", " and "], StringSplitOptions.None).Contains(key.Stem);

    private static IReadOnlyList<string> ValuesOf(Key key)
    {
        if (key.Type == typeof(bool))
        {
            return ["yes", "no"];
        }

        return Values.GetValueOrDefault(key.Stem) ?? key.Choices;
    }

    private static BearingCase Read(string keys) =>
        BearingCase.Parse($"{{{keys.Replace("BALL", Bench.Ball, StringComparison.Ordinal)}}}");

    private static Effect Try(string consultation, string keys, Key key, Answer usual, string usualFindings)
    {
        Answer answer;
        try
        {
            answer = Bench.Ask(consultation, Read(keys));
        }
        catch (CaseException)
        {
            return Effect.Refused;
        }

        var hasOtherFindings = Findings(answer) != usualFindings;
        if (answer.Notes.Any(note => IsNotCounted(note, key)))
        {
            return hasOtherFindings ? Effect.CountsThoughDisowned : Effect.Disowned;
        }

        // An assumption that is merely no longer listed does not show that the key counted.
        var saysMore = Words(answer).Except(Words(usual)).Any();
        return hasOtherFindings || saysMore ? Effect.Counts : Effect.None;
    }

    private static IEnumerable<string> Words(Answer answer) =>
        [.. answer.Reasons, .. answer.Notes, .. answer.Assumptions];

    // The input and the cures are left out, as they repeat the case.
    private static string Findings(Answer answer) =>
        new Answer
        {
            Kind = answer.Kind,
            Input = new(),
            Verdict = answer.Verdict,
            Results = answer.Results with { Cures = null },
            Checks = answer.Checks,
        }.ToJson();

    private static Dictionary<string, string[]> ReadValues() =>
        NamedColumns
            .Read(Bench.Fixture("General", "key-values.txt"))
            .ToDictionary(
                row => row["key"],
                row => ValueColumns.Where(row.ContainsKey).Select(name => row[name]).ToArray()
            );
}
