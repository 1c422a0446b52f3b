using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Selection;

/// <summary>What must hold of the advice on any ordinary duty.</summary>
public class InvariantTests
{
    // tests/fuzz.sh draws thousands.
    private static readonly int DutyCount = int.Parse(
        Environment.GetEnvironmentVariable("BEARING_ADVISOR_DUTIES") ?? "120",
        CultureInfo.InvariantCulture
    );

    private static readonly Lazy<List<Answer>> Advice = new(() =>
        [.. OnAllCores.Map(OrdinaryDuties.Draw(DutyCount), Bench.Advisor.Advise)]
    );

    /// <summary>Pairs of lines that must never stand in one answer.</summary>
    private static readonly (string Prescribes, string Forbids)[] Contradictions =
    [
        ("heat the bearing in oil", "Never wash it or heat it"),
        (@"heat the bearing in oil: (\d{3}|9\d) K", "Stay under 120 °C"),
        ("Lubricant: ", "Take (one with )?a thinner|Take a thicker|Take a heat-proof|No (grease|oil) in the catalogue"),
        ("Lubrication: oil", "put grease behind|Fill the bearing|feed the grease"),
        ("Lubrication: grease", "change the oil|use oil|Keep the level"),
        ("Lubricant: ", "Give its lubricant"),
        ("Seal: felt", "Lubrication: oil"),
        ("Leave the loose ring free", "neither slides"),
        ("polymer cage", "order it with a metal cage"),
        ("Lubrication: oil", "closed on both sides"),
    ];

    private static IEnumerable<Answer> Picks => Advice.Value.Where(answer => answer.Results.Bearing is not null);

    [Fact]
    public void MostOrdinaryDutiesGetABearing() => Assert.InRange(Picks.Count(), 0.8 * DutyCount, DutyCount);

    [Fact]
    public void WhatAdvisePicksHoldsWhenCheckedAsOrdered() => AssertNone(Picks, advice =>
        {
            var check = Bench.Advisor.Check(AsOrdered(advice) with { Lubricant = advice.Results.Lubrication?.Product });
            var isFillUnknown = advice.Results.Lubrication?.Product is null;
            return check.Verdict > (isFillUnknown ? Verdict.Marginal : advice.Verdict) ? Faults(check) : null;
        });

    [Fact]
    public void NamingThePickedLubricantDoesNotWorsenACheck() => AssertNone(Picks, advice =>
        {
            var open = Bench.Advisor.Check(AsOrdered(advice));
            var named = Bench.Advisor.Check(open.Input with { Lubricant = open.Results.Lubrication?.Product });
            return named.Verdict > open.Verdict ? Faults(named) : null;
        });

    [Fact]
    public void NamingThePickedLubricantDoesNotWorsenTheAdvice() => AssertNone(Picks.Take(DutyCount / 4), advice =>
        {
            var named = Bench.Advisor.Advise(advice.Input with { Lubricant = advice.Results.Lubrication?.Product });
            return named.Verdict > advice.Verdict ? Faults(named) : null;
        });

    [Fact]
    public void HeatAloneCallsForNoOil() =>
        AssertNone(Picks.Where(advice => advice.Input.OperatingTemperatureC > 100), advice =>
        {
            var bearing = advice.Results.Bearing!;
            var isSlow = bearing.MeanDiameterMm * advice.Input.Rpm <= 300_000;
            var cool = Bench.Advisor.Check(
                AsOrdered(advice) with
                {
                    OperatingTemperatureC = 60,
                    TemperatureFactor = 1.3333,
                }
            );
            var hasOil = advice.Results.Lubrication?.Method != "grease";
            return isSlow && hasOil && cool.Results.Lubrication?.Method == "grease"
                ? advice.Results.Lubrication?.Method
                : null;
        });

    [Fact]
    public void AdviceDoesNotFailOnAnAssumedLife() =>
        AssertNone(Advice.Value.Where(advice => advice.Input is { RequiredLifeH: null, Machine: null }), advice =>
            advice.Verdict == Verdict.Fail
                ? Bench.Advisor.Advise(advice.Input with { RequiredLifeH = 300 }).Results.Bearing?.Name
                : null
        );

    [Theory]
    [InlineData("Солидол С")]
    [InlineData("LGLT 2")]
    [InlineData("VG 10")]
    public void ACheckDoesNotFailOnAnAssumedTemperatureOrCleanliness(string lubricant) =>
        AssertNone(Picks.Where(advice => advice.Input.OperatingTemperatureC is null).Take(DutyCount / 4), advice =>
        {
            var assumed = Bench.Advisor.Check(AsOrdered(advice) with { Lubricant = lubricant });
            var atBest = Bench.Advisor.Check(
                assumed.Input with
                {
                    OperatingTemperatureC = 20,
                    ContaminationFactor = 1,
                }
            );

            // A bearing that runs away has no temperature to assume, so that alone may fail it.
            var failures = assumed.Checks.Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id);
            var failsOnAnAssumption = assumed.Verdict == Verdict.Fail && !failures.SequenceEqual(["runaway"]);
            return failsOnAnAssumption && atBest.Verdict <= Verdict.Marginal ? Faults(assumed) : null;
        });

    [Fact]
    public void AMarginalPickDoesNotBeatAUsualBearingThatPassesCleanly() =>
        AssertNone(
            Picks.Where(advice =>
                advice.Checks.Any(check => check is { Verdict: Verdict.Marginal, Id: not "partner" })
            ),
            CleanRival
        );

    [Fact]
    public void NoAnswerPrescribesWhatAnotherOfItsLinesForbids() => AssertNone(Picks, advice =>
        {
            var rows = Specification.Rows(advice.Results).Select(row => $"{row[0]}: {row[1]}");
            var cautions = advice.Checks.Where(check => check.Verdict != Verdict.Pass).Select(check => check.Because);
            var text = string.Join('\n', rows.Concat(cautions).Concat(advice.Notes));
            return Contradictions
                .Where(pair => Regex.IsMatch(text, pair.Prescribes) && Regex.IsMatch(text, pair.Forbids))
                .Select(pair => $"{pair}")
                .FirstOrDefault();
        });

    private static string? CleanRival(Answer advice)
    {
        var rivals = advice.Results.Alternatives!.Where(other =>
            other.Verdict == Verdict.Pass && IsUsual(other.Bearing!, advice.Input)
        );
        return rivals.FirstOrDefault(other => PassesCleanly(other.Bearing!, advice))?.Name;
    }

    // Single-row angular contact and tapered bearings are left out, as their partner is unknown.
    private static bool IsUsual(Bearing bearing, BearingCase duty)
    {
        var suitsShock = !bearing.IsBall || duty.Shock != Shock.Heavy;
        var isEveryday =
            bearing is
            { Sealing: "open", Variant: null, IsAdjusted: false, DimensionSeries: "02" or "03" or "22" or "23" };
        return suitsShock
            && isEveryday
            && bearing.Type != BearingType.SelfAligningBall
            && bearing.Design is null or "NU";
    }

    private static bool PassesCleanly(Bearing bearing, Answer advice) =>
        Bench.Advisor.Check(AsOrdered(advice) with { Designation = bearing.Designation, Maker = bearing.Maker }).Verdict
        == Verdict.Pass;

    private static BearingCase AsOrdered(Answer advice)
    {
        var bearing = advice.Results.Bearing!;
        var hasAssumedLife = advice.Input is { RequiredLifeH: null, Machine: null };

        // An oven bearing is sized statically, and stands its heat as it is listed.
        var isForOvens = bearing.Range == "oven";
        var isStabilised = advice.Input.OperatingTemperatureC > 120 && !isForOvens;

        // A pair has no catalogue row of its own, so it goes in by its figures too.
        var isDescribed = isStabilised || bearing.Arrangement is not null;
        var described = bearing with
        {
            StabilisedC = isStabilised ? 250 : bearing.StabilisedC,
            Count = bearing.Arrangement is null ? null : bearing.Count,
        };
        return advice.Input with
        {
            BoreMm = null,
            Family = null,
            Designation = isDescribed ? null : bearing.Designation,
            Bearing = isDescribed ? described : null,
            Maker = isDescribed ? null : bearing.Maker,
            System = isDescribed ? null : bearing.System,
            RequiredLifeH = hasAssumedLife
                ? Math.Min(20_000, 0.9 * advice.Results.BasicLifeH ?? double.MaxValue)
                : advice.Input.RequiredLifeH,
        };
    }

    private static string Faults(Answer answer) =>
        string.Join(
            ' ',
            answer
                .Checks.Where(check => check.Verdict != Verdict.Pass)
                .Select(check => $"{check.Rule}: {check.Because}")
        );

    private static void AssertNone(IEnumerable<Answer> answers, Func<Answer, string?> fault)
    {
        var tried = answers.ToList();
        var faults = tried
            .Select(answer => (Answer: answer, Fault: fault(answer)))
            .Where(one => one.Fault is not null)
            .ToList();
        var witnesses = faults.Take(5).Select(one => $"{one.Answer.At("input")} {one.Answer.Subject}: {one.Fault}");
        Assert.NotEmpty(tried);
        Assert.True(faults.Count == 0, $"{faults.Count} of {tried.Count}:\n{string.Join('\n', witnesses)}");
    }
}
