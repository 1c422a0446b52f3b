using System.Globalization;
using BearingAdvisor.Mechanics.Plain;
using CsCheck;

namespace BearingAdvisor.Tests.Mechanics;

public class ReynoldsTests
{
    public static TheoryData<string> PublishedRows =>
        [
            .. File.ReadLines(
                    Path.Combine(Bench.Repository, "tests", "BearingAdvisor.Tests", "Mechanics", "raimondi-boyd.txt")
                )
                .Skip(1),
        ];

    [Theory]
    [MemberData(nameof(PublishedRows))]
    public void MeetsRaimondiAndBoyd(string line)
    {
        var row = Array.ConvertAll(line.Split('|'), cell => double.Parse(cell, CultureInfo.InvariantCulture));

        // Their own last rows, and their flows for an endless bearing, are this far from a fine grid.
        var (usual, peak) = row[1] == 0.97 ? (0.07, 0.07) : (0.03, 0.04);
        foreach (
            var state in new[] { new ReynoldsSolver(row[0], row[1]).State() }.Concat(
                FilmCurve.Covers(row[0]) ? [new FilmCurve(row[0]).At(row[1])] : []
            )
        )
        {
            Assert.Equal(row[2], state.Sommerfeld, usual * row[2]);
            Assert.Equal(row[3], state.AttitudeDeg, 1.0);
            Assert.Equal(row[4], state.Friction, usual * row[4]);
            Assert.Equal(row[5], state.Flow, (double.IsInfinity(row[0]) ? 0.07 : usual) * row[5]);
            Assert.Equal(row[6], state.SideFlowRatio, usual * row[6]);
            Assert.Equal(row[7], state.MeanToPeak, peak * row[7]);
        }
    }

    [Fact]
    public void FindsTheEccentricityThatWasSolvedFor() =>
        Assert.All(
            Consultations.PropertyTests.Draw(Gen.Select(Gen.Double[0.1, 4], Gen.Double[0.001, 0.99]), 100),
            drawn =>
            {
                var (ratio, eccentricity) = drawn;
                var solved = new ReynoldsSolver(ratio, eccentricity).State();
                var found = new FilmCurve(ratio).Carrying(solved.Sommerfeld);
                Assert.Equal(1 - eccentricity, 1 - found!.Eccentricity, 0.003 * (1 - eccentricity));
                Assert.Equal(solved.Friction, found.Friction, 0.003 * solved.Friction);
                Assert.InRange(found.SideFlowRatio, 0, 1.002);
            }
        );

    // Ocvirk: So = (l/d)²·ε·√(π²·(1 − ε²) + 16·ε²)/(2·(1 − ε²)²).
    [Theory]
    [InlineData(0.3)]
    [InlineData(0.6)]
    public void AShortBearingTendsToOcvirks(double e) =>
        Assert.Equal(
            1,
            1
                / (2 * Math.PI * new ReynoldsSolver(0.05, e).State().Sommerfeld)
                / (0.0025 * e * Math.Sqrt(Math.PI * Math.PI * (1 - e * e) + 16 * e * e) / (2 * Math.Pow(1 - e * e, 2))),
            0.015
        );

    // Petroff: Pf = 2π·η·ω²·r³·l/c.
    [Theory]
    [InlineData(100)]
    [InlineData(0.001)]
    public void TendsToPetroffAtLightLoad(double loadN) =>
        Assert.Equal(
            1,
            new Journal(new(1), 100, 100, 0.05, loadN, 3000).Run(0.02)!.FrictionPowerW
                / (2 * Math.PI * 0.02 * Math.Pow(100 * Math.PI, 2) * Math.Pow(0.05, 3) * 0.1 / 5e-5),
            0.001
        );

    [Theory]
    [InlineData(0.2)]
    [InlineData(4)]
    public void SaysSoWhenTheLoadIsBeyondIt(double ratio)
    {
        var last = new ReynoldsSolver(ratio, FilmCurve.MostEccentricity).State().Sommerfeld;
        Assert.NotNull(new FilmCurve(ratio).Carrying(1.01 * last));
        Assert.Null(new FilmCurve(ratio).Carrying(0.95 * last));
        Assert.Null(new FilmCurve(ratio).Carrying(1e-30));
    }
}
