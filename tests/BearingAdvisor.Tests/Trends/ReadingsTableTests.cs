using BearingAdvisor.Tests.Cli;
using SpreadCheetah;
using static BearingAdvisor.Tests.Trends.ReadingTables;

namespace BearingAdvisor.Tests.Trends;

public class ReadingsTableTests
{
    [Theory]
    [InlineData("date,rms_g", "2026-03-0#,0.5")]
    [InlineData("timestamp,rms_g", "2026-03-0#T08:00:00+02:00,0.5")]
    [InlineData("time,rms_g", "2026-03-0# 08:00,0.5")]
    [InlineData("Date,Time,RMS (g)", "2026-03-0#,8:00,0.5")]
    [InlineData("Дата;СКЗ, g", "0#.03.2026;0,5")]
    [InlineData("Date,Vibration (mm/s)", "2026-03-0#,0.5")]
    [InlineData("Date,Vibration (g)", "2026-03-0#,0.5")]
    [InlineData("Date,mm/s", "2026-03-0#,0.5")]
    [InlineData("Time (days),RMS (m/s2),Who", "#,4.903325,Ann")]
    public void TimesAndUnitsAreReadAsPeopleWriteThem(string header, string row)
    {
        var rows = "123456".Select(day => row.Replace('#', day));
        var trend = Follow(string.Join('\n', rows.Prepend(header))).Results.Trend!;
        Assert.Equal(120, trend.LastH - trend.FirstH);
        Assert.Equal(0.5, trend.Series.Single().Baseline!.Value, precision: 9);
    }

    [Theory]
    [InlineData("time_h,noise\n0,1", "no usable column")]
    [InlineData("a,b\n0,1", "no header was found")]
    [InlineData("rms_g,peak_g\n1,2", "no column of times")]
    [InlineData("time_h,rms_g\n0,1\n30,1", "too few readings for a baseline: 2, over 30 h")]
    [InlineData("time_h,rms_g\n0,\n30,", "too few readings for a baseline: 0")]
    [InlineData("time_h,rms_g\n5,1\n4,1", "row 3, time_h: 4 is earlier than the row above")]
    [InlineData("date,rms_g\n2026-03-02,1\n2026-03-01,1", "Sort the rows by time")]
    [InlineData("date,rms_g\n3/4/2026,1", "is not a date")]
    [InlineData("time_h,rms_g\n0,1\n,1", "row 3, time_h: it is empty")]
    [InlineData("time_h,rms_g\n0,-1", "out of range")]
    [InlineData("time_h,rms_g\n0,high", "is not a number")]
    [InlineData("time_h,rms_g\n0,0,5", "decimal comma")]
    public void ABadTableIsRefusedWithItsCure(string table, string words) => Refusal.Says(words, () => Follow(table));

    [Fact]
    public void AFixedLimitRaisesItsAlarmBeforeThereIsABaseline()
    {
        var alarms = Follow(Daily("velocity_mm_s", 2, 6, 9, 14)).Results.Alarms!;
        Assert.Equal(72, alarms.StopH);
    }

    [Fact]
    public void TooManyRowsAreRefused() =>
        Refusal.Says("more than 200000 rows", () => Follow(Daily("rms_g", Enumerable.Repeat(1.0, 200_100))));

    [Fact]
    public void SinceNeedsDates() =>
        Refusal.Says("timed in hours", () => Follow(Daily("rms_g", 1, 1), new() { Since = "2026-01-01" }));

    [Fact]
    public async Task AWorkbookWithDatesIsRead()
    {
        using var content = new MemoryStream();
        await using (var book = await Spreadsheet.CreateNewAsync(content))
        {
            await book.StartWorksheetAsync("Fan");
            await book.AddHeaderRowAsync(["Date", "Temperature (°F)"]);
            for (var day = 1; day <= 8; day++)
            {
                await book.AddRowAsync([new DataCell(new DateTime(2026, 3, day)), new DataCell(day > 5 ? 158 : 122)]);
            }

            await book.FinishAsync();
        }

        content.Position = 0;
        Assert.Equal(7 * 24, Bench.Advisor.Trend(new(), content).Results.Alarms!.WarnH);
    }

    [Fact]
    public void TheCommandLineGivesTheDateOfEachAlarm()
    {
        var (exit, output, _) = CommandLine.Run(Bench.Home, "trend examples/fan-readings.csv --no-audit");
        Assert.Equal(0, exit);
        Assert.Contains("REPLACE since 2026-04-27", output, StringComparison.Ordinal);
    }
}
