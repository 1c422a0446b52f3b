using System.Globalization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Heat;
using Xunit.Abstractions;

namespace BearingAdvisor.Tests.Heat;

public class ReferenceSpeedTests(ITestOutputHelper output)
{
    [Fact]
    public void NineteenInTwentyOfNkesSpeedsAreMetWithinSevenPercent()
    {
        var rows = NamedColumns.Read(Bench.Fixture("Heat", "reference-speeds-nke.txt"));
        var missed = rows.Where(row => !IsMet(row)).Select(row => row["designation"]).ToList();
        var tally = $"{rows.Count - missed.Count} of {rows.Count} are met. Missed: {string.Join(", ", missed)}.";
        output.WriteLine(tally);
        Assert.Equal(566, rows.Count);
        Assert.True(missed.Count <= 0.05 * rows.Count, tally);
    }

    // A row that gets no speed counts as missed.
    private static bool IsMet(Dictionary<string, string> row)
    {
        double Number(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
        var bearing = new Bearing
        {
            Type = Enum.Parse<BearingType>(row["type"].Replace("-", "", StringComparison.Ordinal), ignoreCase: true),
            DimensionSeries = row["dimension_series"],
            BoreMm = Number("d_mm"),
            OutsideMm = Number("D_mm"),
            WidthMm = Number("B_mm"),
            StaticRatingKn = Number("C0_kN"),
        };
        var factors = Bench.Advisor.Catalog.FrictionOf(bearing);
        var calculatedRpm = factors is null ? null : ThermalSpeed.ReferenceRpm(bearing, factors);
        return calculatedRpm / Number("reference_speed_rpm") is >= 0.93 and <= 1.07;
    }
}
