using BearingAdvisor.Mechanics;
using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Tests.Rolling;

/// <summary>Which catalogue row stands for a marking, and how the answer says so.</summary>
public class TakenForTests
{
    private const string Thrust = "fr: 5kN, fa: 3kN, required_life: 20000";

    // The rows of other files may carry marks that no source explains.
    private static readonly HashSet<string> ExplainedRows =
    [
        .. EmbeddedCsv.Rows("rolling-iso").Select(row => $"{row["maker"]} {row["designation"]}"),
    ];

    private static Catalog Catalog => Bench.Advisor.Catalog;

    [Fact]
    public void ABareTaperedNumberIsTheWorstOrdinaryDesign()
    {
        var answer = Bench.Ask("check", $"bearing: 30306, {Thrust}");
        Assert.Equal(Verdict.Fail, answer.Verdict);
        Assert.Equal(15203, answer.Results.BasicLifeH!.Value, tolerance: 1);
        Assert.Equal(
            "30306 is taken for NSK HR 30306 J, the lowest rated of 6 matches under this duty.",
            answer.At("results.taken_for")?.GetString()
        );
    }

    [Theory]
    [InlineData("SKF 6205-2Z/C3")]
    [InlineData("NU 208 ECP")]
    [InlineData("HR 30306 DJ")]
    public void NothingIsSaidOfTheRowThatWasNamed(string typed) => Assert.Null(Check(typed).Results.TakenFor);

    [Theory]
    [InlineData("22212 CCK/W33", "K (tapered bore, allowed for)")]
    [InlineData("SKF NU 208", "gives no polymer cage")]
    [InlineData("SKF 7208", "this row has 40°")]
    [InlineData("FAG 6205 ETN9", "is taken for FAG 6205,")]
    [InlineData("Nachi 6205 ETN9", "is taken for SKF 6205 ETN9")]
    public void SaysWhatDiffers(string typed, string difference) =>
        Assert.Contains(difference, Check(typed).Results.TakenFor, StringComparison.Ordinal);

    [Theory]
    [InlineData("22212 CCK/W33")]
    [InlineData("22320 EK/VA405")]
    public void ATaperSurvives(string typed) =>
        Assert.EndsWith("tapered bore", Summary.Subject(Check(typed)), StringComparison.Ordinal);

    [Fact]
    public void ASteelCageIsNotCheckedAsPolyamide()
    {
        var bearing = Bench.Ask("check", "bearing: 7310 BECBJ").Results.Bearing!;
        Assert.Equal(("pressed", 40), (bearing.Cage, bearing.ContactAngleDeg));
        Assert.DoesNotContain("P", bearing.Designation, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("check", "bearing: 30306", 1)]
    [InlineData("equivalents", "bearing: 30306", 1)]
    [InlineData("vibration", "bearing: 30306", 1)]
    [InlineData("diagnose", "bearing: 30306, observations: [hot]", 1)]
    [InlineData("shaft", "supports: [{x: 10, designation: '30208'}, {x: 190, designation: '30208'}]", 2)]
    public void EveryConsultationSaysIt(string consultation, string keys, int sentences)
    {
        var said = Summary.TakenFor(Bench.Ask(consultation, keys).Results);
        Assert.Equal(sentences, said.Count(sentence => sentence.Contains(" is taken for ", StringComparison.Ordinal)));
    }

    [Fact]
    public void AnOpposedPairIsTheWorstPairOfRows()
    {
        static Results Check(string first, string second) =>
            Bench
                .Advisor.Check(
                    new()
                    {
                        A = new() { Designation = first, RadialLoadN = 6000 },
                        B = new() { Designation = second, RadialLoadN = 2000 },
                        ExternalAxialN = 3000,
                        SpeedRpm = 1000,
                        RequiredLifeH = 5000,
                    }
                )
                .Results;
        static double? Life(Results pair) => Math.Min(pair.A!.BasicLifeH!.Value, pair.B!.BasicLifeH!.Value);

        string[] rows = ["SKF 30306", "HR 30306 J"];
        var bare = Check("30306", "30306");
        Assert.Equal(rows.SelectMany(first => rows.Select(second => Life(Check(first, second)))).Min(), Life(bare));
        Assert.All([bare.TakenFor, bare.A!.TakenFor, bare.B!.TakenFor], Assert.NotNull);
    }

    [Theory]
    [InlineData("SKF NU 208 ECJ")]
    [InlineData("NJ 2208 ECJ")]
    public void ASteelCageIsNotTakenForARowWithPolyamide(string typed)
    {
        var matches = new BearingFinder(Catalog, new()).Match(typed).All;
        Assert.All(matches, match => Assert.NotEqual("polymer", match.Marks!.Row.Cage));
    }

    [Fact]
    public void ABareAngularNumberIsNoSpindleDesign() =>
        Assert.Equal(30, Check("7908").Results.Bearing!.ContactAngleDeg);

    [Fact]
    public void EveryMarkOfTheMainRangesIsKnown() =>
        Assert.Empty(
            Catalog
                .Search(new())
                .Where(row => row.System == DesignationSystem.Iso && ExplainedRows.Contains(row.Name))
                .Where(row => Catalog.Markings.ReadRow(row)?.FullyRead != true)
                .Select(row => row.Name)
        );

    [Fact]
    public void EachRowsOwnDesignationMeansThatRowAlone() =>
        Assert.Empty(
            Catalog
                .Search(new())
                .AsParallel()
                .Where(row => !MatchesOf(row.Designation!, row, row.Maker).SequenceEqual([row.Name]))
                .Select(row => row.Name)
        );

    [Fact]
    public void ABareNumberNeverChangesAngleClosureOrCage()
    {
        foreach (var rows in Catalog.Search(new()).GroupBy(row => (row.System, row.Number)))
        {
            var marking = Catalog.Markings.ReadRow(rows.First() with { Designation = rows.Key.Number });
            var isInsert = rows.First().Type == BearingType.InsertBall;
            var sealing = isInsert ? "seal-2" : marking?.Effect("closure") ?? "open";
            var ordinary = rows.Where(row => row.Sealing == sealing && IsOrdinary(row)).ToList();
            foreach (var taken in BareMatches(rows.First()))
            {
                Assert.Contains(taken.Name, ordinary.Select(row => row.Name));

                // A row of another width, as NTN's 5200S is beside a 3200, or of another range is no choice.
                var ofItsSize = ordinary.FindAll(row => RowSearch.AreOneSize(row, taken) && row.Range == taken.Range);
                Assert.True(taken.Cage is null || ofItsSize.TrueForAll(row => row.Cage is not null), taken.Name);
            }
        }
    }

    [Fact]
    public void NoMatchFaresWorseThanTheOneChecked()
    {
        var random = new Random(13);
        var numbers = Catalog
            .Search(new())
            .Where(row => !row.IsThrust)
            .DistinctBy(row => (row.System, row.Number))
            .ToArray();
        random.Shuffle(numbers);
        foreach (var row in numbers.Where(row => BareMatches(row).Count > 1).Take(150))
        {
            var radial = row.DynamicRatingKn * random.Next(30, 400);
            var duty = new BearingCase
            {
                Designation = row.Number,
                System = row.System,
                RadialLoadN = radial,
                AxialLoadN = radial * random.Next(3) / 2,
                SpeedRpm = random.Next(50_000, 600_000) / row.MeanDiameterMm,
                RequiredLifeH = 2000,
            };
            var taken = Verdicts(duty);
            foreach (var match in BareMatches(row))
            {
                var named = Verdicts(duty with { Designation = match.Designation, Maker = match.Maker });
                Assert.True(named <= taken, $"{match.Name} is {named}, and its bare number {taken}.");
            }
        }
    }

    private static Answer Check(string typed) => Bench.Ask("check", $"bearing: '{typed}'");

    private static Verdict Verdicts(BearingCase duty) =>
        Bench
            .Advisor.Check(duty)
            .Checks.Where(check => check.Id is "life" or "static-safety" or "speed")
            .Max(check => check.Verdict);

    // Judged by the row's figures, so that a special design which the code table misses is caught.
    private static bool IsOrdinary(Bearing row) =>
        row switch
        {
            { Variant: "stainless" } => row.Designation!.StartsWith(row.Number!, StringComparison.Ordinal),
            { System: DesignationSystem.Gost, ContactAngleDeg: 15 } => row.Designation == row.Number,
            { System: DesignationSystem.Gost } => true,
            { Variant: not null } => false,
            { Type: BearingType.TaperedRoller } => row.E < 0.5 || row.Series is "313" or "T" or "inch",
            { Type: BearingType.AngularContactBall, Design: null } => row.ContactAngleDeg >= 30,
            { Type: BearingType.AngularContactBall, Design: "double-row" } => row.ContactAngleDeg is >= 25 and <= 35,
            _ => true,
        };

    private static IEnumerable<string> MatchesOf(string typed, Bearing row, string? maker) =>
        new BearingFinder(Catalog, new() { Maker = maker, System = row.System })
            .Match(typed)
            .All.Select(match => match.RowName);

    // A number that has only special or closed rows is refused, and so has no matches.
    private static List<Bearing> BareMatches(Bearing row)
    {
        try
        {
            var matches = new BearingFinder(Catalog, new() { System = row.System }).Match(row.Number!);
            return [.. matches.All.Select(match => match.Bearing)];
        }
        catch (CaseException)
        {
            return [];
        }
    }
}
