using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using CsCheck;

namespace BearingAdvisor.Tests.Selection;

public class PropertyTests
{
    [Fact]
    public void ARecommendationHoldsWhenCheckedByNameAndItsAlternativesDiffer()
    {
        var duties = Gen.Select(Gen.Int[4, 20], Gen.Int[20, 120], Gen.Int[0, 20], Gen.Int[50, 1500]);
        foreach (var (code, radial, share, rpm) in Seeded.Draw(duties, 25))
        {
            var duty = new BearingCase
            {
                RadialLoadN = 5 * code * radial,
                AxialLoadN = code * radial * share / 2.0,
                SpeedRpm = rpm,
                RequiredLifeH = 10_000,
            };
            var advice = Bench.Advisor.Advise(duty with { BoreMm = 5 * code });
            var bearing = Assert.IsType<Bearing>(advice.Results.Bearing);
            var check = Bench.Advisor.Check(duty with { Designation = bearing.Designation, Maker = bearing.Maker });
            Assert.Equal(advice.Checks.Where(made => made.Id != "partner"), check.Checks);
            Assert.InRange(advice.Results.Alternatives!.Count, 3, 5);
            Assert.Distinct(
                advice
                    .Results.Alternatives.Select(other => other.Bearing!)
                    .Append(bearing)
                    .Select(other => (other.Type, other.OutsideMm, other.WidthMm, other.Sealing))
            );
        }
    }

    [Fact]
    public void TheSameCaseGivesTheSameAnswerOnAnyThread()
    {
        var answers = Enumerable.Range(0, 4).AsParallel().Select(_ => Bench.Ask("advise", "fa: 700").ToJson()).ToList();
        Assert.Single(answers.Distinct());
    }

    [Fact]
    public void AnAdvisedArrangementHoldsWhenCheckedByName()
    {
        var duties = Gen.Select(Gen.Int[5, 14], Gen.Int[20, 120], Gen.Int[20, 120], Gen.Int[-100, 100]);
        foreach (var (code, radialA, radialB, thrust) in Seeded.Draw(duties, 12))
        {
            var a = new Support { RadialLoadN = 5 * code * radialA };
            var b = new Support { RadialLoadN = 5 * code * radialB };
            var shaft = new BearingCase
            {
                A = a,
                B = b,
                ExternalAxialN = 5 * code * thrust,
                SpeedRpm = 900,
                RequiredLifeH = 10_000,
            };
            var advice = Bench.Advisor.Advise(shaft with { BoreMm = 5 * code });
            var check = Bench.Advisor.Check(
                shaft with
                {
                    A = a with { Bearing = advice.Results.A!.Bearing },
                    B = b with { Bearing = advice.Results.B!.Bearing },
                }
            );
            Assert.InRange(check.Verdict ?? Verdict.Fail, Verdict.Pass, Verdict.Marginal);
            Assert.Equal(advice.Checks, check.Checks);
        }
    }

    [Theory]
    [InlineData("advise", "fa: 700, environment: dust")]
    [InlineData("plain", "")]
    public void TheJsonWriterAgreesWithTheSerializer(string consultation, string keys)
    {
        var answer = Bench.Ask(consultation, keys);
        Assert.Equal(System.Text.Json.JsonSerializer.Serialize(answer, AnswerJson.Options), answer.ToJson());
    }
}
