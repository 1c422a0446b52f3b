using BearingAdvisor.Presentation;

namespace BearingAdvisor.Cli.Output;

/// <summary>An answer for the terminal: the recommendation and its reasons first, the detail after.</summary>
internal sealed class AnswerView(Page page, Answer answer)
{
    private readonly Results results = answer.Results;

    public void Write(bool explain)
    {
        if (results is { Diagnosis: { } advice, Modes: { } modes })
        {
            DiagnosisView.Write(page, answer, advice, modes);
            WriteEvidence();
        }
        else if (answer.Kind == "vibration")
        {
            WriteHeadline();
            WriteRecording();
            page.Bullets("Why", answer.Reasons);
            page.Bullets("Note", [.. answer.Notes.Except(answer.Assumptions)]);
        }
        else if (results.Equivalents is { } equivalents)
        {
            WriteEquivalents(equivalents);
        }
        else
        {
            WriteDesign();
        }

        page.Bullets("Assumed", answer.Assumptions);
        if (explain)
        {
            WriteTrace();
        }

        page.Text("");
        page.Text(
            (answer.Checks.Count > 0 || results.Equivalents is not null ? Naming.Caution : "")
                + (explain ? "" : " Add --explain for every rule that fired.")
        );
        if (answer.Id is { } id)
        {
            page.Text(
                $"Recorded as {AuditWords.Short(id)}. Try: audit {(answer.Trace.Count > 0 ? "why" : "show")} {AuditWords.Short(id)}"
            );
        }
    }

    private void WriteHeadline()
    {
        page.Headline(answer.Verdict, Summary.Subject(answer));
        foreach (var sentence in Summary.TakenFor(results))
        {
            page.Text(sentence);
        }
    }

    private void WriteRecording()
    {
        page.Table(VibrationSummary.Rows(results));
        page.Text("");
        page.Table(VibrationSummary.Lines(results));
    }

    private void WriteEvidence()
    {
        if (results.Signal is not null)
        {
            page.Heading("The recording");
            WriteRecording();
        }

        WriteChecks(results.Bearing?.Name ?? results.Liner?.Name);
    }

    private void WriteChecks(string? of)
    {
        if (answer.Checks.Count > 0)
        {
            page.Heading(of is null ? "Checks" : $"Checks of {of}");
            page.Table([
                ["", "", "value", "limit", "margin"],
                .. answer.Checks.Where(check => !ShaftSummary.IsInSectionTable(check)).Select(Summary.Row),
            ]);
        }
    }

    private void WriteDesign()
    {
        WriteHeadline();
        page.Table(answer.Kind == "shaft" ? ShaftSummary.Rows(results) : []);
        foreach (var table in ShaftSummary.Tables(results))
        {
            page.Heading(table.Heading);
            page.Table(table.Rows);
        }

        var seats = Summary.Seats(results);
        foreach (var seat in seats)
        {
            if (seat.Heading is not null)
            {
                page.Heading(seat.Heading);
            }

            page.Table(Specification.Rows(seat.Results));
        }

        page.Bullets("Why", [.. Summary.Doubts(answer).Select(Summary.Doubt), .. answer.Reasons]);
        page.Bullets(Summary.CuresHeading(answer), Summary.Cures(answer));
        page.Bullets("Note", answer.Notes);
        if (results.Comparison is { } families)
        {
            page.Heading("Rolling and plain, side by side");
            page.Columns(PlainSpecification.Comparison(families));
        }

        WriteChecks(results.NearestMiss?.Name);
        foreach (
            var (side, seat) in seats
                .Where(_ => answer.Kind != "shaft")
                .Select(seat => (seat.Support is null ? "" : " for " + seat.Support, seat.Results))
        )
        {
            page.Bullets("Alternatives" + side, [.. (seat.Alternatives ?? []).Select(Summary.Of)]);
            page.Bullets("Turned down" + side, [.. (seat.Rejected ?? []).Select(Summary.Of)]);
        }
    }

    private void WriteEquivalents(IReadOnlyList<Equivalent> equivalents)
    {
        WriteHeadline();
        page.Table(Summary.OriginalRows(results));
        page.Heading(
            equivalents.Count > 0 ? "Same type and size" : "The catalogue has no other bearing of this type and size."
        );
        equivalents.ToList().ForEach(twin => page.Item("  - ", Summary.Of(twin, namesVerdict: true)));
        page.Bullets("Note", answer.Notes);
    }

    private void WriteTrace()
    {
        page.Heading("Every rule that fired");
        foreach (var (index, step) in answer.Trace.Index())
        {
            page.Item(
                $"{index + 1, 4}. ",
                $"{(step.Support is null ? "" : step.Support + ": ")}{step.Rule} [{step.Source}; {step.File}]"
            );
            page.Item("      ", step.Because);
            if (step.Concluded.Count > 0)
            {
                page.Item(
                    "      → ",
                    string.Join("; ", step.Concluded.Select(topic => $"{topic.Key}: {topic.Value}"))
                        + (step.OverruledBy is { } rival ? $" (overruled by {rival})" : "")
                );
            }
        }
    }
}
