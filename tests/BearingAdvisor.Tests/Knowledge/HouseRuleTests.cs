using System.Text.RegularExpressions;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Knowledge;

public sealed class HouseRuleTests : IDisposable
{
    private const string Why = "because: Ours., source: ours";

    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData(
        "id: h, when: {bearing.maker: not NSK}, then: {excluded: yes}",
        "advise",
        "",
        "results.bearing.maker",
        "NSK"
    )]
    [InlineData(
        "id: h, when: {bearing.maker: not NSK}, then: {check.maker: fail}",
        "advise",
        "",
        "results.bearing.maker",
        "NSK"
    )]
    [InlineData("id: h, then: {excluded: true}", "advise", "maker: NSK", "verdict", "fail")]
    [InlineData("id: h, then: {excluded: True}", "check", "bearing: 6208", "verdict", "marginal")]
    [InlineData(
        "id: h, when: {duty.vertical: true}, then: {check.v: fail}",
        "advise",
        "vertical: yes",
        "verdict",
        "fail"
    )]
    [InlineData(
        "id: h, when: {bearing.maker: SKF or NSK}, then: {check.m: fail}",
        "check",
        "bearing: NSK 6208",
        "verdict",
        "fail"
    )]
    [InlineData(
        "id: h, when: {bearing.d_mm: '30,35,40'}, then: {check.d: fail}",
        "check",
        "bearing: 6208",
        "verdict",
        "fail"
    )]
    [InlineData(
        "id: h, when: {bearing.d_mm: [35,40]}, then: {check.d: fail}",
        "check",
        "bearing: 6208",
        "verdict",
        "fail"
    )]
    [InlineData(
        "id: h, when: {lubricant.name: not LGEP 2}, then: {unsuitable: yes}",
        "advise",
        "housing: plummer-block",
        "results.lubrication.product",
        "LGEP 2"
    )]
    [InlineData(
        "id: h, when: {lubricant.name: not LGEP 2}, then: {unsuitable: true}",
        "advise",
        "housing: plummer-block",
        "results.lubrication.product",
        "LGEP 2"
    )]
    [InlineData("id: h, when: {choice.found: yes}, then: {check.choice: fail}", "advise", "", "verdict", "fail")]
    [InlineData(
        "id: h, when: {bearing.maker: not nsk}, then: {check.m: fail}",
        "advise",
        "",
        "notes",
        "Did you mean NSK"
    )]
    [InlineData(
        "id: h, when: {bearing.maker: not NSK}, then: {check.maker: fail}",
        "check",
        "bearing: 6208, maker: SKF",
        "verdict",
        "fail"
    )]
    [InlineData(
        "id: h, when: {bearing.type: self-aligning-ball}, then: {rank.house: -1}",
        "advise",
        "",
        "results.bearing.type",
        "self-aligning-ball"
    )]
    [InlineData("id: h, then: {excluded: yes}", "advise", "", "verdict", "fail")]
    [InlineData("id: h, then: {excluded: yes}", "plain", "liner: null", "verdict", "fail")]
    [InlineData(
        "id: h, when: {liner.id: b83}, then: {rank.house: -1}",
        "plain",
        "liner: null, rpm: 50",
        "results.liner.id",
        "b83"
    )]
    [InlineData(
        "id: h, when: {lubricant.name: Литол-24}, then: {lubricant_rank.house: -1}",
        "advise",
        "housing: plummer-block",
        "results.lubrication.product",
        "Литол-24"
    )]
    [InlineData(
        "id: h, when: {lubricant.name: not LGEP 2}, then: {check.stock: fail}",
        "advise",
        "housing: plummer-block",
        "results.lubrication.product",
        "LGEP 2"
    )]
    [InlineData(
        "id: h, when: {duty.machine: crane}, then: {least_static_safety: 20}",
        "check",
        "bearing: 6208, machine: crane",
        "verdict",
        "fail"
    )]
    [InlineData(
        "id: h, then: {check.interval: {value: grease.interval_h, at_least: 17000}}",
        "advise",
        "fr: 2kN, rpm: 1100, required_life: 5000",
        "results.bearing.designation",
        "6208"
    )]
    [InlineData(
        "id: default.reliability, when: {duty.reliability_percent: absent}, then: {reliability_percent: 99}",
        "check",
        "bearing: 6208",
        "assumptions",
        "replace default.reliability"
    )]
    [InlineData(
        "id: lubrication.gearbox-splash, off: yes",
        "check",
        "bearing: 6208, machine: gearbox",
        "results.lubrication.method",
        "grease"
    )]
    [InlineData(
        "id: h, when: {bearing.maker: SKF}, then: {excluded: yes}",
        "check",
        "bearing: SKF 6208",
        "notes",
        "House rule h: Ours."
    )]
    [InlineData(
        "id: h, when: {duty.vibration_velocity_mm_s: '> 3'}, then: {check.shaking: fail}",
        "diagnose",
        "vibration_velocity: 4",
        "checks",
        "shaking"
    )]
    [InlineData("id: h, then: {check.ours: {value: section.S, at_least: 500}}", "shaft", "", "verdict", "fail")]
    [InlineData(
        "id: h, then: {required_life_h: 5000}",
        "check",
        "bearing: 6208",
        "notes",
        "overrules what you gave. The required life is given as 10 000 h"
    )]
    [InlineData(
        "id: h, then: {lubrication.method: grease}",
        "check",
        "bearing: 6208, lubricant: VG 68",
        "notes",
        "overrules what you gave. An oil"
    )]
    [InlineData(
        "id: h, then: {check.speed: {value: duty.speed_rpm, at_most: 30}}",
        "plain",
        "rpm: 50",
        "verdict",
        "fail"
    )]
    [InlineData(
        "id: h, then: {lubrication.method: grease}",
        "check",
        "bearing: 6208, lubricant: VG 68",
        "checks",
        "A rule asks for grease"
    )]
    [InlineData("id: h, then: {excluded: yes}", "plain", "rpm: 50", "checks", "keeps this liner from being advised")]
    [InlineData(
        "id: h, when: {lubricant.name: LGMT 2}, then: {unsuitable: yes}",
        "check",
        "bearing: 6208, lubricant: LGMT 2",
        "verdict",
        "marginal"
    )]
    [InlineData("id: h, then: {required_life_h: 9000000}", "check", "bearing: 6208, machine: fan", "verdict", "fail")]
    [InlineData("id: h, then: {check.size: fail}", "shaft", "torque: 200", "verdict", "fail")]
    [InlineData("id: life.check, off: yes", "check", "bearing: 6208", "assumptions", "switches off life.check")]
    public void AHouseRuleChangesTheAnswer(string rule, string kind, string keys, string path, string expected)
    {
        using var advisor = With($"- {{{rule}, {Why}}}");
        var seat = Bench.Case(kind, keys);
        Assert.Contains(expected, Bench.Ask(kind, seat, advisor).At(path).ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain(expected, Bench.Ask(kind, seat).At(path).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void RulesInTheHomeChainAcrossFilesAndTheTraceNamesTheirFile()
    {
        var first = folder
            .WithCatalog()
            .Write(
                "rules/a.yaml",
                $"# Ours.\n- {{id: second, when: {{critical: yes, load.static_safety: '< 30'}}, "
                    + $"then: {{check.critical: fail}}, {Why}}}"
            );
        folder.Write("rules/b.yml", $"- {{id: first, when: {{duty.machine: crane}}, then: {{critical: yes}}, {Why}}}");
        using var advisor = new Advisor(folder.Path) { FindsCures = false };
        var answer = advisor.Check(Bench.Case("check", "bearing: 6208, machine: crane"));
        Assert.Equal(
            (Verdict.Fail, first + ":2"),
            (answer.Verdict, answer.Trace.Single(step => step.Rule == "second").File)
        );
    }

    [Theory]
    [InlineData(
        "- id: h\n  when:\n    duty.speed: 5\n  then: {note.x: y}\n  because: b\n  source: s",
        3,
        true,
        "no field duty.speed. Did you mean duty.speed_rpm"
    )]
    [InlineData(
        "- id: h\n  when:\n    duty.speed_rpm: > 5\n  then: {note.x: y}\n  because: b\n  source: s",
        3,
        true,
        "in quotes"
    )]
    [InlineData(
        "- {id: h, when: {lubricaton.method: grease}, then: {note.x: y}, WHY}",
        1,
        true,
        "Did you mean lubrication.method"
    )]
    [InlineData("- {id: h, when: {bearing.maker: '> 5'}, then: {note.x: y}, WHY}", 1, true, "holds words")]
    [InlineData("- {id: h, when: {duty.radial_load_N: 3 kN}, then: {note.x: y}, WHY}", 1, true, "holds a number")]
    [InlineData("- {id: h, when: {duty.machine: not crain}, then: {note.x: y}, WHY}", 1, true, "Did you mean crane")]
    [InlineData("- {id: h, then: {least_static_safety: high}, WHY}", 1, true, "holds a number")]
    [InlineData("- {id: h, then: {check.x: failed}, WHY}", 1, true, "pass, marginal, fail")]
    [InlineData("- {id: h, then: {duty.speed_rpm: 5}, WHY}", 1, true, "not set")]
    [InlineData("- {id: h, then: {note.x: y}, WHY}\n- {id: h, then: {note.z: y}, WHY}", 2, true, "already used")]
    [InlineData("- {id: h, then: {note.x: y}, because: b}", 1, true, "source is missing")]
    [InlineData("- {id: life.chek, off: yes, WHY}", 1, true, "Did you mean life.check")]
    [InlineData("- {id: calculate.load, off: yes, WHY}", 1, true, "formula")]
    [InlineData("- {id: h, when: {bearing.maker: SKF, liner.id: x}, then: {note.x: y}, WHY}", 1, true, "never fire")]
    [InlineData(
        "- {id: h, when: {film.kappa: '< 1'}, then: {least_static_safety: 2}, WHY}",
        1,
        true,
        "film.kappa is not known"
    )]
    [InlineData(
        "- {id: a, when: {x: 1}, then: {y: 1}, WHY}\n- {id: b, when: {y: 1}, then: {x: 1}, WHY}",
        1,
        true,
        "a needs b needs a"
    )]
    [InlineData("- {id: h, when: {check.speed: fail}, then: {speed_share: 2}, WHY}", 1, true, "its own conclusion")]
    [InlineData("- &a [x, x]\n- &b [*a, *a]\n- [*b, *b]", 2, true, "Aliases")]
    [InlineData("- [[[[[[[[[[x]]]]]]]]]]", 1, true, "nesting")]
    [InlineData("- {id: h, then: {lubrication.method: oil bath}, WHY}", 1, true, "never oil bath")]
    [InlineData(
        "- {id: h, when: {duty.bore_mm: '> 30'}, then: {check.big: fail}, WHY}",
        1,
        false,
        "only one of advise and check"
    )]
    [InlineData(
        "- {id: h, then: {check.p: {value: load.equivalent_load, at_most: 2.5, unit: kN}}, WHY}",
        1,
        false,
        "is in N, and is set against kN"
    )]
    [InlineData("- {id: h, when: {load.element: balls}, then: {note.x: y}, WHY}", 1, false, "never fire")]
    [InlineData("- {id: h, then: {excluded: banned}, WHY}", 1, true, "must be yes or no, not banned")]
    [InlineData("- {id: h, then: {unsuitable: [yes]}, WHY}", 1, true, "must be yes or no")]
    [InlineData("- {id: h, then: {sign.hot: y}, WHY}", 1, true, "must be yes or no")]
    [InlineData("- {id: h, when: {duty.speed_rpm: '1,450'}, then: {note.x: y}, WHY}", 1, true, "one number or several")]
    [InlineData(
        "- {id: h, when: {bearing.B_mm: 'not 15, 17,25'}, then: {note.x: y}, WHY}",
        1,
        true,
        "one number or several"
    )]
    [InlineData("- {id: h, when: {load.dn: '1,200,000'}, then: {note.x: y}, WHY}", 1, true, "one number or several")]
    [InlineData(
        "- {id: h, when: {duty.speed_rpm: 1,450}, then: {note.x: y}, WHY}",
        1,
        true,
        "A comma stands before 450"
    )]
    [InlineData(
        "- {id: h, when: {duty.speed_rpm: '> 1,450'}, then: {note.x: y}, WHY}",
        1,
        true,
        "1,450 is not a number"
    )]
    [InlineData("- {id: h, when: {bearing.d_mm: '< 60 mm'}, then: {note.x: y}, WHY}", 1, true, "60 mm is not a number")]
    [InlineData(
        "- {id: h, when: {bearing.d_mm: '> 20', bearing.d_mm: '< 60'}, then: {note.x: y}, WHY}",
        1,
        true,
        "as a range"
    )]
    [InlineData("- {id: h, then: {seals.choice: not wool}, WHY}", 1, true, "never wool")]
    [InlineData("- {id: h, then: {lubrication.method: not oil-bath}, WHY}", 1, true, "never not oil-bath")]
    [InlineData(
        "- {id: h, when: {seals.choice: felt}, then: {seals.choice: labyrinth}, WHY}",
        1,
        true,
        "seals.choice: not felt"
    )]
    [InlineData(
        "- id: h\n  then: {note.x: y}\n  because: See drawing #12 for the seal\n  source: s",
        3,
        false,
        "because is cut short at #12"
    )]
    [InlineData(
        "- id: h\n  then: {note.x: y}\n  because: Наше. # ours\n  source: Стандарт # 4",
        4,
        false,
        "source is cut short at # 4"
    )]
    [InlineData("id: h", 1, true, "is a list")]
    [InlineData("- {id: h, when: {bearing.maker: Acme}, then: {note.x: y}, WHY}", 1, false, "never fire")]
    [InlineData("- {id: h, when: {lubrication.method: oil}, then: {note.x: y}, WHY}", 1, false, "never fire")]
    [InlineData("- {id: h, when: {duty.reliability_percent: '> 100'}, then: {note.x: y}, WHY}", 1, false, "never fire")]
    [InlineData(
        "- {id: h, priority: 0, when: {worksite.traits: gear-oil, duty.speed_rpm: '>= 100', duty.vertical: not yes}, "
            + "then: {lubrication.method: oil-bath}, WHY}",
        1,
        false,
        "never prevails"
    )]
    [InlineData("- {id: h, then: {least_static_safty: 2}, WHY}", 1, false, "Did you mean least_static_safety")]
    [InlineData(
        "- {id: a, when: {load.dn: '<= 5'}, then: {rank.house: 1}, WHY}\n"
            + "- {id: b, when: {load.dn: '>= 5'}, then: {rank.house: 2}, WHY}",
        2,
        false,
        "Overlap: a and b"
    )]
    [InlineData("- {id: default.reliability, off: yes, WHY}", 1, false, "No rule concluded reliability_percent")]
    [InlineData(
        "- {example: e, ask: check, case: {bearing: '6208', fr: 1kN, rpm: 900, machine: fan}, expect: {verdict: fail}}",
        1,
        false,
        "verdict is pass, not fail"
    )]
    public void CheckReportsAFaultWithItsFileAndLine(string text, int line, bool isError, string says)
    {
        using var advisor = With(text.Replace("WHY", Why, StringComparison.Ordinal));
        var problem = advisor.CheckRules().Problems[0];
        Assert.Contains(says, problem.Message, StringComparison.Ordinal);
        Assert.Equal(($"{folder.File("own.yaml")}:{line}", isError), (problem.Place, problem.IsError));
        if (isError)
        {
            Assert.Equal(
                "rules",
                Assert.Throws<CaseException>(() => advisor.Check(Bench.Case("check", "bearing: 6208"))).Field
            );
        }
    }

    [Fact]
    public void CheckNamesAFileThatWasNotRead()
    {
        var stray = folder.Write("more.yaml.txt", "- id: h");
        using var advisor = With("# Nothing yet.");
        Assert.Equal(stray, Assert.Single(advisor.CheckRules().Problems).Place);
    }

    [Theory]
    [InlineData("._own.yaml")]
    [InlineData(".hidden.yaml")]
    [InlineData("~$own.yaml")]
    public void WhatAProgramLeavesBesideTheRulesIsPassedOver(string name)
    {
        folder.Write(name, "\0\u0005\u0016\u0007\0\u0002\0\0Mac OS X");
        folder.Write(".ours.yaml", $"- {{id: h, then: {{note.x: y}}, {Why}}}");
        using var advisor = With("# Nothing yet.");
        var report = advisor.CheckRules();
        Assert.Equal((1, 0), (report.HouseRules, report.Problems.Count));
    }

    [Fact]
    public void ARuleFileThatHoldsNoTextIsNamed()
    {
        using var advisor = With("PK\u0003\u0004\0\0\0");
        var refusal = Assert.Throws<CaseException>(advisor.CheckRules);
        Assert.Contains("own.yaml: it is not a text file", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ABuiltInRuleThatASwitchLeavesIdleIsNoProblem()
    {
        using var advisor = With($"- {{id: seals.felt, off: yes, {Why}}}");
        Assert.Empty(advisor.CheckRules().Problems);
    }

    [Fact]
    public void TheExampleRulesAreSound()
    {
        var examples = Path.Combine(Bench.Repository, "examples", "house-rules");
        using var advisor = new Advisor(Bench.Home) { RuleFolders = [examples] };
        var report = advisor.CheckRules();
        Assert.Empty(report.Problems);
        Assert.NotEqual(0, report.Examples);
    }

    [Theory]
    [InlineData("duty.viscosity_Pa_s", "Pa·s")]
    [InlineData("hydrostatic.stiffness_N_um", "N/µm")]
    [InlineData("hydrostatic.flow_l_min", "l/min")]
    [InlineData("load.static_load", "N")]
    [InlineData("duty.cooling_W_K", "W/K")]
    [InlineData("oil.cooling_W_m2K", "W/(m²·K)")]
    public void AFieldIsListedWithItsUnit(string name, string unit) =>
        Assert.Equal(unit, Bench.Advisor.RuleFields.Single(field => field.Name == name).Unit);

    [Fact]
    public void CheckFindsTheHoleInTheCoursesTable()
    {
        using var advisor = With($"- {{id: lubrication.dn-gap, off: yes, {Why}}}");
        Assert.Contains(
            "lubrication.dn_method when load.dn is (1700000..2000000]",
            Assert.Single(advisor.CheckRules().Problems).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(1001, "more than 1000")]
    [InlineData(20_000, "exceed 500000")]
    public void AHugeRuleSetIsRefused(int count, string says)
    {
        using var advisor = With(
            string.Concat(Enumerable.Range(0, count).Select(i => $"- {{id: h{i}, then: {{note.x: y}}, {Why}}}\n"))
        );
        Refusal.Says(says, advisor.CheckRules);
    }

    [Fact]
    public void TheRulesInTheManualAreSound()
    {
        var blocks = Regex.Matches(
            File.ReadAllText(Path.Combine(Bench.Repository, "docs", "rules.md")),
            "```yaml\n(.*?)```",
            RegexOptions.Singleline
        );
        using var advisor = With(string.Concat(blocks.Select(block => block.Groups[1].Value)));
        var report = advisor.CheckRules();
        Assert.Empty(report.Problems);
        Assert.InRange(report.Examples, 1, report.HouseRules);
    }

    public void Dispose() => folder.Dispose();

    private Advisor With(string text)
    {
        folder.Write("own.yaml", text);
        return new(Bench.Home) { RuleFolders = [folder.Path], FindsCures = false };
    }
}
