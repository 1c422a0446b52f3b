using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using CsCheck;

namespace BearingAdvisor.Tests.Consultations;

public class PropertyTests
{
    private static readonly Bearing[] Bearings = [.. Bench.Advisor.Catalog.Search(new())];

    [Fact]
    public void MoreLoadNeverLengthensLifeNorCuresAFailedLifeCheck()
    {
        var loads = Gen.Select(
            Gen.OneOfConst(Bearings),
            Gen.Int[1, 300],
            Gen.Int[0, 300],
            Gen.Int[0, 5],
            Gen.Int[0, 5],
            Gen.Bool
        );
        foreach (var (bearing, radial, axial, moreRadial, moreAxial, gost) in Draw(loads, 3000))
        {
            BearingAdvisor.Reasoning.Check Life(int radialPerMille, int axialPerMille) =>
                Bench
                    .Advisor.Check(
                        new()
                        {
                            Bearing = bearing,
                            RadialLoadN = radialPerMille * bearing.DynamicRatingKn,
                            AxialLoadN = axialPerMille * bearing.DynamicRatingKn,
                            SpeedRpm = 500,
                            RequiredLifeH = 10_000,
                            Method = gost ? LifeMethod.Gost : LifeMethod.Iso,
                            RotatingRing = Ring.Outer,
                        }
                    )
                    .Checks.Single(check => check.Id == "life");
            var (lighter, heavier) = (Life(radial, axial), Life(radial + moreRadial, axial + moreAxial));
            var witness = $"{bearing.Name}: {radial}+{moreRadial}, {axial}+{moreAxial}";
            Assert.False(heavier.Value > lighter.Value * (1 + 1e-12), witness);
            Assert.False(
                lighter.Verdict == Verdict.Fail && heavier.Verdict is Verdict.Pass or Verdict.Marginal,
                witness
            );
        }
    }

    [Fact]
    public void ARecommendationHoldsWhenCheckedByNameAndItsAlternativesDiffer()
    {
        foreach (
            var (code, radial, share, rpm) in Draw(
                Gen.Select(Gen.Int[4, 20], Gen.Int[20, 120], Gen.Int[0, 20], Gen.Int[50, 1500]),
                25
            )
        )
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
        foreach (
            var (code, radialA, radialB, thrust) in Draw(
                Gen.Select(Gen.Int[5, 14], Gen.Int[20, 120], Gen.Int[20, 120], Gen.Int[-100, 100]),
                12
            )
        )
        {
            var (a, b) = (
                new Support { RadialLoadN = 5 * code * radialA },
                new Support { RadialLoadN = 5 * code * radialB }
            );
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

    // Sample seeds only its first draw; this fixes them all.
    internal static IEnumerable<T> Draw<T>(Gen<T> generator, int count, ulong seed = 281)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(draw => generator.Generate(random, null, out _));
    }
}
