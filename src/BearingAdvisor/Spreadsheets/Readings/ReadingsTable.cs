using System.Security.Cryptography;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Trends;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Readings;

/// <summary>A table with a row for each time at which a bearing was measured.</summary>
internal sealed class ReadingsTable
{
    private const string Field = "readings";
    private const double LatestHour = 1e7;

    private static readonly List<Column> Columns =
    [
        ColumnFor("time", "time_h", Dimension.Time),
        ColumnFor("date", "date", null),
        .. Gauge.All.Select(gauge => ColumnFor(gauge.Id, gauge.Header, gauge.Dimension)),
    ];

    private readonly Table table;
    private readonly CellReader cells;
    private readonly Dictionary<Gauge, Heading> gauges = [];
    private readonly Heading? hours;
    private readonly Heading? date;
    private readonly Heading? clock;

    private ReadingsTable(Table table)
    {
        this.table = table;
        cells = new(table.Sign, loadUnit: null);
        foreach (var gauge in Gauge.All)
        {
            if (table.HeadingOf(gauge.Id) is { } heading)
            {
                RequireUnitFromInchReader(gauge, heading);
                gauges[gauge] = heading;
            }
        }

        // A column headed "time" may hold hours, dates or the time of day beside a date.
        var time = table.HeadingOf("time");
        var firstTime = time is null ? "" : table.Rows[0].Text(time.Index);
        date = table.HeadingOf("date");
        if (Dates.Read(firstTime) is not null)
        {
            date = time;
        }
        else if (date is not null && firstTime.Contains(':', StringComparison.Ordinal))
        {
            clock = time;
        }
        else
        {
            hours = time;
        }
    }

    public static TrendFigures Read(Stream content, BearingCase seat, SheetOptions options)
    {
        var bytes = TextFile.Load(Field, content, Grid.MostBytes, "Thin it out, or split it.");
        using var copy = new MemoryStream(bytes.Array ?? [], 0, bytes.Count);
        var (grid, otherSheets) = Table.Load(Field, copy, Columns, options);
        var table = new Table(Field, grid, Columns, options);
        var logbook = new Logbook(Field, seat);
        new ReadingsTable(table).CopyTo(logbook);

        var unread = table.Headings.Where(heading => heading.IsUnexplained && heading.Text.Length > 0);
        var remarks = unread.Select(heading => NotRead(heading, table));
        foreach (var remark in remarks.Concat(table.Remarks(otherSheets)))
        {
            logbook.Remark(remark);
        }

        return logbook.InBrief() with
        {
            Sha256 = Convert.ToHexStringLower(SHA256.HashData(bytes)),
        };
    }

    // 0.45 in/s that is read as mm/s would miss a stop.
    private void RequireUnitFromInchReader(Gauge gauge, Heading heading)
    {
        var namesUnit = heading.Unit is not null || heading.Text.Contains("mm", StringComparison.OrdinalIgnoreCase);
        if (!ReaderUnits.AreInches || namesUnit || !Units.DiffersBySystem(gauge.Dimension))
        {
            return;
        }

        var inch = Units.UsualIn(UnitSystem.Inch, gauge.Dimension)?.Name;
        Require(
            !table.Rows.Any(row => CellFigures.IsNumberWithoutUnit(row.Cell(heading.Index))),
            heading.Text,
            $"it has no unit, and you read inch units. Write \"{heading.Text} ({inch})\", or ({gauge.Unit})."
        );
    }

    private static string NotRead(Heading heading, Table table)
    {
        var remark = $"The column {Spelling.Quote(heading.Text)} was not read.";
        var holdsNumbers = table.Rows.Any(row => CellFigures.IsNumberWithoutUnit(row.Cell(heading.Index)));
        return holdsNumbers
            ? $"{remark} If it holds readings, say which, as with {heading.Flag(Gauge.Velocity.Id)}."
            : remark;
    }

    private static Column ColumnFor(string stem, string name, Dimension? dimension) =>
        new(name, dimension, SheetWords.Of("trend." + stem)) { Stem = stem };

    private void CopyTo(Logbook logbook)
    {
        Require(
            gauges.Count > 0,
            Field,
            $"it has no usable column. Head one with {string.Join(", ", Gauge.All.Select(gauge => gauge.Header))}."
        );
        var timing = hours
            ?? date
            ?? throw new CaseException(Field, "it has no column of times. Head one with time_h or date.");
        var earlierH = double.NegativeInfinity;
        foreach (var row in table.Rows)
        {
            try
            {
                var timeH = CopyRow(row, timing, logbook);
                if (timeH < earlierH)
                {
                    throw new CaseException(
                        timing.Text,
                        $"{row.Text(timing.Index)} is earlier than the row above. Sort the rows by time, oldest first."
                    );
                }

                earlierH = timeH;
            }
            catch (CaseException fault)
            {
                throw new CaseException(Field, $"row {row.Number}, {fault.Message}");
            }
        }
    }

    /// <returns>Its time, in hours from any fixed moment.</returns>
    private double CopyRow(Row row, Heading timing, Logbook logbook)
    {
        table.RequireNoExtraCells(row);
        Dictionary<Gauge, double> values = [];
        foreach (var (gauge, heading) in gauges)
        {
            if (NumberIn(row, heading, gauge.Least, gauge.Most) is { } value)
            {
                values[gauge] = value;
            }
        }

        if (hours is not null)
        {
            var timeH = NumberIn(row, hours, 0, LatestHour)
                ?? throw new CaseException(hours.Text, "it is empty. Give the time, or remove the row.");
            logbook.Add(timeH, values);
            return timeH;
        }

        var moment = Dates.Parse(timing.Text, $"{row.Text(timing.Index).Trim()} {TimeOfDay(row)}".Trim());
        logbook.Add(moment, values);
        return (moment - DateTime.UnixEpoch).TotalHours;
    }

    // A workbook keeps a time of day as a date in 1899.
    private string TimeOfDay(Row row) =>
        clock is null ? "" : row.Text(clock.Index).Trim().Split("1899-12-31")[^1].Trim();

    private double? NumberIn(Row row, Heading heading, double least, double most)
    {
        var text = row.Text(heading.Index).Trim();
        if (heading.Column is not { } column || Table.IsEmpty(text))
        {
            return null;
        }

        var number = (double)cells.Value(heading, column, row.Cell(heading.Index), text);
        RequireInRange(heading.Text, number, least, most);
        return number;
    }
}
