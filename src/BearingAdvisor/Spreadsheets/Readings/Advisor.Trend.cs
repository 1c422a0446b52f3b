using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Readings;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Trends;

namespace BearingAdvisor;

// A trend starts from a table, so its way in is here.
public sealed partial class Advisor
{
    /// <summary>Learns a baseline from a bearing's readings, and says when each alarm was first raised.</summary>
    /// <param name="readings">The content of a CSV or XLSX table. Without one, the tag's records are read.</param>
    public Answer Trend(BearingCase seat, Stream? readings = null) => Trend(seat, readings, new());

    internal Answer Trend(BearingCase seat, Stream? readings, SheetOptions options)
    {
        ArgumentNullException.ThrowIfNull(seat);
        CaseValidator.Validate(seat, Consultations.Trend);
        var history = seat.Tag is null ? null : new TagHistory(Audit, seat.Tag);
        var trend = readings is null ? OfTag(seat, history) : ReadingsTable.Read(readings, seat, options);
        return Consult(AnswerKinds.Trend, seat with { Trended = trend with { Failures = history?.Failures } });
    }

    private static TrendFigures OfTag(BearingCase seat, TagHistory? history)
    {
        Requirements.Require(
            seat.Readings is null,
            "readings",
            $"{Spelling.Quote(seat.Readings ?? "")} is only a name here. Send the table with the case, or remove it."
        );
        if (history is null)
        {
            throw new CaseException("readings", "there are none. Give a table of readings, or a tag.");
        }

        var logbook = new Logbook("tag", seat);
        history.CopyTo(logbook);
        return logbook.InBrief();
    }
}
