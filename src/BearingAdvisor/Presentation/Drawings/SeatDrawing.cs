using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>The section through one whole seat, made from an answer alone, so that old records draw too.</summary>
internal sealed class SeatDrawing
{
    private readonly Answer answer;
    private readonly SeatShown shown;
    private readonly SeatLayout seat;

    private SeatDrawing(Answer answer, SeatShown shown, SeatLayout seat)
    {
        this.answer = answer;
        this.shown = shown;
        this.seat = seat;
    }

    /// <summary>a, b or its number along the shaft; null where it is the only seat.</summary>
    public string? Support => shown.Support?.Replace("bearing-", "", StringComparison.Ordinal);

    /// <summary>Null where the answer specifies no seat there, or lacks a main size of its bearing.</summary>
    public static SeatDrawing? Of(Answer answer, SeatShown shown) =>
        Summary.IsDesign(answer) && SeatLayout.Of(shown.Results) is { } seat ? new(answer, shown, seat) : null;

    /// <param name="support">It may be left out where only one seat can be drawn.</param>
    /// <exception cref="CaseException">There is no such drawing.</exception>
    public static SeatDrawing Find(Answer answer, string? support)
    {
        var seats = Summary.Seats(answer.Results);
        var drawings = seats.Select(shown => Of(answer, shown)).OfType<SeatDrawing>().ToList();
        Requirements.Require(
            drawings.Count > 0,
            "id",
            "this record has no seat to draw. Name one that chose or checked a bush, "
                + "or a bearing whose bore, outside diameter and width are known."
        );
        if (support is null && drawings.Count == 1)
        {
            return drawings[0];
        }

        var names = string.Join(" or ", drawings.Select(drawing => drawing.Support));
        var cure = names.Length == 0 ? "It has one seat: leave the support out." : $"Give {names}.";
        if (support is null)
        {
            throw new CaseException("support", $"it is missing, and this record has {drawings.Count} seats. {cure}");
        }

        return drawings.Find(drawing => NumberOf(drawing.Support) == NumberOf(support))
            ?? throw new CaseException("support", $"this record has no drawing of {Spelling.Quote(support)}. {cure}");
    }

    public Sheet Draw()
    {
        Sheet sheet = new(Title(), seat.Lettering);
        new ShaftSection(sheet, seat).Draw();
        new BearingSection(sheet, seat).Draw();
        new HousingSection(sheet, seat).Draw();
        new SealSection(sheet, seat).Draw();
        new SeatDimensions(sheet, seat).Draw();
        var notes = SeatNotes.Of(seat, sheet.Units).Select(note => sheet.Units.Sentence(note, answer));
        TitleBlock.Write(sheet, Headings(sheet.Units), notes);
        return sheet;
    }

    // The two supports of a shaft go by letter or by number.
    private static string? NumberOf(string? support) =>
        support?.ToUpperInvariant() switch
        {
            "A" => "1",
            "B" => "2",
            _ => support,
        };

    private string Title()
    {
        var results = shown.Results;
        var ordered = results.Parts?.FirstOrDefault(part => part.Kind is "bearing" or "unit" or "bush");
        if (ordered is not null)
        {
            var count = ordered.Count > 1 ? $"{ordered.Count} × " : "";
            return "Seat of " + count + $"{ordered.Maker} {ordered.Designation}".Trim();
        }

        // Records from before the list of parts have only the designation.
        var designation = results.OrderDesignation ?? results.Bearing?.Designation;
        var unnamed = results.Bearing is null ? "a bush" : "the bearing as described";
        return "Seat of " + $"{results.Bearing?.Maker} {designation ?? unnamed}".Trim();
    }

    private IEnumerable<string> Headings(DrawingUnits units)
    {
        var results = shown.Results;
        var place = Phrase.IfKnown("Support ", Support, Phrase.IfKnown(", ", RoleInWords()) + ". ");
        var part = results.Bearing is { } bearing ? units.Sentence(Naming.Title(bearing), answer) : results.Liner?.Name;
        yield return place + Phrase.IfKnown("", part, ".");
        if (results.TakenFor is { } takenFor)
        {
            yield return takenFor;
        }

        var record = answer.Id is null ? "Not recorded" : $"Record {AuditWords.Short(answer.Id)}";
        yield return answer.Verdict switch
        {
            null => $"{record}. No verdict was given.",
            Verdict.Fail => $"{record}. Verdict: FAIL. Do not build to this drawing.",
            Verdict.Incomplete => $"{record}. Verdict: INCOMPLETE. A governing check could not be made.",
            { } verdict => $"{record}. Verdict: {Naming.Words(verdict)}.",
        };
    }

    private string? RoleInWords() => shown.Results.Role is { } role ? Naming.Words(role) : null;
}
