using BearingAdvisor.Auditing;
using BearingAdvisor.Cli;
using BearingAdvisor.Cli.Commands;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Tests.Cli;

namespace BearingAdvisor.Tests.Auditing;

public sealed class QuestionTests : IDisposable
{
    private const string Gearbox =
        "fr: 3kN, fa: 500, load_factor: 1, rpm: 1450, required_life: 25000, machine: gearbox";
    private const string Joint = "bearing: GE 20 ES, rpm: 5";

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();
    private readonly Advisor advisor;

    public QuestionTests() => advisor = new(home.Path) { Records = true };

    public static TheoryData<string, string> Examples
    {
        get
        {
            TheoryData<string, string> rows = [];
            foreach (var command in Manual.ExampleCommands)
            {
                var words = command.Split(' ');
                if (words[1].EndsWith(".yaml", StringComparison.Ordinal))
                {
                    rows.Add(words[0], words[1]);
                }
            }

            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void EveryExampleReplaysTheSameAndEachConclusionRestsOnInputsDefaultsOrCatalogueFigures(
        string kind,
        string file
    )
    {
        var seat = CaseFile.Read(
            Path.Combine(Bench.Repository, file),
            new Terminal(Stream.Null, TextWriter.Null, TextWriter.Null, false),
            new()
        );
        var decision = advisor.Audit.Find(Bench.Ask(kind, seat, advisor).Id!);
        Assert.Empty(advisor.Replay(decision).Differences);
        HashSet<string> leaves = ["input", "derived", "catalogue", "default", "absent", "repeat", "overruled"];
        foreach (var step in decision.Answer.Trace)
        {
            var question = step.Support is null ? step.Rule : $"{step.Support}.{step.Rule}";
            var nodes = All(decision.Why(question)).ToList();
            Assert.Contains(nodes, node => node.Rule == step.Rule && node.Source is not null);
            Assert.Subset(leaves, nodes.Where(node => node.Children.Count == 0).Select(node => node.Kind).ToHashSet());
            Assert.Contains(nodes, node => node.Kind is "input" or "derived" or "catalogue" or "default");

            // What a tree calls absent was indeed never known, so no branch is lost behind that word.
            // A housing that was left open is known in the end, as it follows from the pick.
            var known = decision.Scopes.Single(scope => scope.Support == step.Support).Values;
            Assert.DoesNotContain(nodes, node =>
                node.Kind == "absent"
                && known.ContainsKey(node.Name)
                && (node.Name != "housing" || seat.Housing is not null)
                && !node.Name.StartsWith("duty.", StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public void WhyShowsValuesSourcesAndWhatWasOverruled()
    {
        var decision = Record("advise", Gearbox);
        var method = Assert.Single(decision.Why("lubrication"));
        Assert.Equal(
            ("oil-splash", "lubrication.gearbox-splash", "machine-elements-course"),
            (method.Value, method.Rule, method.Source)
        );
        Assert.Contains(method.Children, node => node is { Kind: "overruled", Value: "grease" });
        Assert.Contains(All(decision.Why("life")), node =>
            node is { Kind: "catalogue", Name: "bearing.C_kN", Value: "42.3", Source: "SKF-2018" }
        );
        Refusal.Says("lubrication", () => decision.Why("colour"));
    }

    [Theory]
    [InlineData("advise", Gearbox, "6208", "14 600 h, against 25 000 h")]
    [InlineData("advise", Gearbox, "6408", "heavy series")]
    [InlineData("advise", Gearbox, "61808", "commonly stocked")]
    [InlineData("advise", Gearbox, "6209", "45 mm, and the seat's 40 mm")]
    [InlineData("advise", Gearbox, "208", "designation system is gost")]
    [InlineData("advise", Gearbox, "6308-RS", "closure is seal-1")]
    [InlineData("advise", Gearbox, "NU 208", "no flanges")]
    [InlineData("advise", Gearbox, "tapered", "comes after deep-groove-ball")]
    [InlineData("advise", Gearbox, "thrust ball", "the search took in")]
    [InlineData("advise", Gearbox, "oil-mist", "dn_method is grease")]
    [InlineData("advise", Gearbox, "VG 10", "gears set the grade")]
    [InlineData("advise", Gearbox, "brof10-1", "rolling bearing comes first")]
    [InlineData("advise", Gearbox, "lubrication.too-hot-for-grease", "running_temperature_C is not known")]
    [InlineData("advise", Gearbox, "life.beyond-formula", "is 0.0709, and the rule needs > 0.5")]
    [InlineData("advise", "fr: 10kN, max_outside: 50", "6208", "in a room of 50 mm")]
    [InlineData("advise", "environment: food", "LGMT 2", "not listed as food grade")]
    [InlineData("advise", "fr: null, a: {fr: 3kN}, b: {fr: 1kN}", "back-to-back", "locates the shaft")]
    [InlineData("advise", "compare: yes, housing: plummer-block", "oil", "asks for more than grease")]
    [InlineData("advise", "compare: yes", "oil", "closed on both sides")]
    [InlineData("check", "bearing: 6208", "6308", "6208 was put to")]
    [InlineData("plain", "liner: null, fr: 40kN, length: 40, rpm: 50", "brof10-1", "against 15 allowed")]
    public void WhyNotNamesTheConditionThatFailed(string kind, string keys, string candidate, string says) =>
        Assert.Contains(
            says,
            string.Join(' ', All(advisor.WhyNot(Record(kind, keys), candidate)).Select(node => node.Because)),
            StringComparison.Ordinal
        );

    [Fact]
    public void TheRecordAnswersAloneAndReplayNamesTheRuleOrFigureThatChanged()
    {
        var id = Record("advise", Gearbox).Entry.Id;
        home.Write(
            "rules/new.yaml",
            "- {id: lubrication.gearbox-splash, when: {duty.speed_rpm: '>= 2000'}, "
                + "then: {lubrication.method: oil-splash}, because: b, source: s}"
        );

        // Sealed anew, the file stands for the catalogue of a later version.
        var catalog = Directory.GetFiles(home.Path, "catalog-*.db").Single();
        advisor.Dispose();
        home.Execute(catalog, "UPDATE bearings SET C_kN = 42 WHERE designation = '6208' AND maker = 'SKF'");
        CatalogSeal.Apply(catalog);
        using var later = new Advisor(home.Path);
        var decision = later.Audit.Find(id[..6]);
        Assert.Equal("oil-splash", decision.Why("lubrication")[0].Value);
        Assert.Equal("failed", later.WhyNot(decision, "SKF 6208")[0].Value);

        var replay = later.Replay(decision);
        Assert.False(replay.Same);
        Assert.Contains(new("results.bearing.designation", "6308", "6208"), replay.Differences);
        Assert.Contains(replay.Causes, cause =>
            cause.Contains("lubrication.gearbox-splash", StringComparison.Ordinal)
            && cause.Contains(">= 2000", StringComparison.Ordinal)
        );
        Assert.Contains("The catalogue's C_kN of SKF 6208 was 32.5 and is 42.", replay.Causes);
    }

    [Fact]
    public void ImpactListsOnlyTheDecisionsThatFlip()
    {
        Record("check", "bearing: NSK 6208, fr: 12kN, rpm: 0, machine: fan");
        var crane = Record("check", "bearing: NSK 6208, fr: 12kN, rpm: 0, machine: crane");
        var impact = advisor.Impact(
            [Path.Combine(Bench.Repository, "examples", "house-rules")],
            new() { Kind = "check" }
        );
        var flip = Assert.Single(impact.Flips, flip => flip.Differences.Contains(new("verdict", "pass", "fail")));
        Assert.Equal((2, crane.Entry.Id), (impact.Decisions, flip.Id));
        Assert.Contains(flip.Causes, cause => cause.Contains("house.crane-static-safety", StringComparison.Ordinal));
        Assert.Equal(2, advisor.Audit.List().Count);
    }

    [Fact]
    public void ListFiltersCombine()
    {
        string[] cases =
        [
            "bearing: 6208-2RS, tag: P'1; --",
            "bearing: 6208, fr: 9kN, project: Мельница",
            "bearing: 6308, shock: heavy",
        ];
        var ids = cases.Select(keys => Record("check", keys).Entry.Id).ToList();
        string Found(AuditFilter filter) =>
            string.Concat(advisor.Audit.List(filter).Select(entry => ids.IndexOf(entry.Id)));
        Assert.Equal(
            "210",
            Found(
                new()
                {
                    Kind = "check",
                    From = DateTimeOffset.UtcNow.AddHours(-1),
                    Until = DateTimeOffset.UtcNow.AddHours(1),
                }
            )
        );
        Assert.Equal("10", Found(new() { Bearing = "6208" }));
        Assert.Equal(
            "1",
            Found(
                new()
                {
                    Bearing = "6208",
                    Verdict = Verdict.Fail,
                    Project = "мельница",
                }
            )
        );
        Assert.Equal("0", Found(new() { Tag = "p'1; --" }));
        Assert.Equal("2", Found(new() { Rule = "static.ball-shock" }));
        Assert.Equal(
            "",
            Found(new() { Kind = "plain" })
                + Found(new() { Until = DateTimeOffset.UtcNow.AddHours(-1) })
                + Found(new() { From = DateTimeOffset.UtcNow.AddHours(1) })
        );
    }

    [Theory]
    [InlineData("check", "bearing: UCP205", "UCP205", WhyNot.Checked)]
    [InlineData("advise", "housing: pillow-unit, bore: 25", "insert-ball", "of this bore")]
    [InlineData("check", Joint, "GE 20 ES", WhyNot.Checked)]
    [InlineData("check", "bearing: 6208, find_load: yes", "6208", WhyNot.Checked)]
    [InlineData("equivalents", "bearing: 6208, substitute: 6308", "6308", "judged as the substitute: fail")]
    public void UnitsJointsSubstitutesAndFoundLoadsAreExplainedAndReplayed(
        string kind,
        string keys,
        string candidate,
        string outcome
    )
    {
        var decision = Record(kind, keys);
        Assert.Empty(advisor.Replay(decision).Differences);
        Assert.Contains(outcome, advisor.WhyNot(decision, candidate)[0].Value, StringComparison.Ordinal);
        Assert.NotEmpty(decision.Answer.Checks);
        Assert.All(decision.Answer.Checks, check =>
            Assert.Contains(All(decision.Why(check.Id)), node => node.Rule == check.Rule)
        );
    }

    [Fact]
    public void ALibraryCallerRecordsOnlyIfAsked()
    {
        using var quiet = new Advisor(home.Path);
        Assert.Null(quiet.Check(Bench.Case("check", "bearing: 6208")).Id);
        Assert.Empty(quiet.Audit.List());
        Assert.False(File.Exists(home.File("audit.db")));
    }

    public void Dispose()
    {
        advisor.Dispose();
        home.Dispose();
    }

    private static IEnumerable<Explanation> All(IEnumerable<Explanation> nodes) =>
        nodes.SelectMany(node => All(node.Children).Prepend(node));

    private Decision Record(string kind, string keys)
    {
        Bench.Ask(kind, Bench.Case(kind, keys), advisor);
        return advisor.Audit.Find("last");
    }
}
