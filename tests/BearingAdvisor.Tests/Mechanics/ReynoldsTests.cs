using System.Globalization;
using BearingAdvisor.Mechanics.Plain;
using CsCheck;

namespace BearingAdvisor.Tests.Mechanics;

public class ReynoldsTests
{
    private static readonly List<Dictionary<string, string>> Published = NamedColumns.Read(
        Bench.Fixture("Mechanics", "raimondi-boyd.txt")
    );

    public static TheoryData<string> PublishedRows => [.. Published.Select(NameOf)];

    [Theory]
    [MemberData(nameof(PublishedRows))]
    public void MeetsRaimondiAndBoyd(string name)
    {
        var row = Published.Single(row => NameOf(row) == name);
        double Figure(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
        void AssertNear(string column, double found, double share) =>
            Assert.Equal(Figure(column), found, share * Figure(column));

        var lengthRatio = Figure("length_ratio");
        var eccentricity = Figure("eccentricity");

        // Their own last rows, and their flows for an endless bearing, are this far from a fine grid.
        const double Coarse = 0.07;
        var isLastRow = eccentricity == 0.97;
        var usual = isLastRow ? Coarse : 0.03;
        var ofPeak = isLastRow ? Coarse : 0.04;
        var ofFlow = double.IsInfinity(lengthRatio) ? Coarse : usual;

        var states = new[] { new ReynoldsSolver(lengthRatio, eccentricity).State() }.ToList();
        if (FilmCurve.Covers(lengthRatio))
        {
            states.Add(new FilmCurve(lengthRatio).At(eccentricity));
        }

        foreach (var state in states)
        {
            AssertNear("sommerfeld", state.Sommerfeld, usual);
            Assert.Equal(Figure("attitude_deg"), state.AttitudeDeg, 1.0);
            AssertNear("friction", state.Friction, usual);
            AssertNear("flow", state.Flow, ofFlow);
            AssertNear("side_flow", state.SideFlowRatio, usual);
            AssertNear("mean_to_peak", state.MeanToPeak, ofPeak);
        }
    }

    [Fact]
    public void FindsTheEccentricityThatWasSolvedFor() =>
        Assert.All(Seeded.Draw(Gen.Select(Gen.Double[0.1, 4], Gen.Double[0.001, 0.99]), 100), drawn =>
        {
            var (ratio, eccentricity) = drawn;
            var solved = new ReynoldsSolver(ratio, eccentricity).State();
            var found = new FilmCurve(ratio).Carrying(solved.Sommerfeld);
            Assert.Equal(1 - eccentricity, 1 - found!.Eccentricity, 0.003 * (1 - eccentricity));
            Assert.Equal(solved.Friction, found.Friction, 0.003 * solved.Friction);
            Assert.InRange(found.SideFlowRatio, 0, 1.002);
        });

    // Ocvirk: So = (l/d)²·ε·√(π²·(1 − ε²) + 16·ε²)/(2·(1 − ε²)²).
    [Theory]
    [InlineData(0.3)]
    [InlineData(0.6)]
    public void AShortBearingTendsToOcvirks(double eccentricity)
    {
        const double LengthRatio = 0.05;
        var square = eccentricity * eccentricity;
        var root = Math.Sqrt(Math.PI * Math.PI * (1 - square) + 16 * square);
        var ocvirk = LengthRatio * LengthRatio * eccentricity * root / (2 * Math.Pow(1 - square, 2));
        var solved = 1 / (2 * Math.PI * new ReynoldsSolver(LengthRatio, eccentricity).State().Sommerfeld);
        Assert.Equal(1, solved / ocvirk, 0.015);
    }

    // Petroff: Pf = 2π·η·ω²·r³·l/c.
    [Theory]
    [InlineData(100)]
    [InlineData(0.001)]
    public void TendsToPetroffAtLightLoad(double loadN)
    {
        var petroffW = 2 * Math.PI * 0.02 * Math.Pow(100 * Math.PI, 2) * Math.Pow(0.05, 3) * 0.1 / 5e-5;
        var solvedW = new Journal(new(1), 100, 100, 0.05, loadN, 3000).Run(0.02)!.FrictionPowerW;
        Assert.Equal(1, solvedW / petroffW, 0.001);
    }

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

    private static string NameOf(Dictionary<string, string> row) =>
        $"l/d {row["length_ratio"]}, ε {row["eccentricity"]}";
}
