using BearingAdvisor.Answers;
using BearingAdvisor.Presentation;
using BearingAdvisor.Presentation.Inches;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Output;

/// <summary>An answer for the terminal: the recommendation and its reasons first, the detail after.</summary>
internal sealed class AnswerView(Page output, Answer answer)
{
    private readonly Page page = output.Using(() => InchText.About([answer]));
    private readonly Results results = answer.Results;

    public void Write(bool explain)
    {
        if (results is { Diagnosis: { } advice, Modes: { } modes })
        {
            DiagnosisView.Write(page, answer, advice, modes);
            WriteEvidence();
        }
        else if (answer.Kind == AnswerKinds.Vibration)
        {
            WriteHeadline();
            WriteRecording();
            page.Bullets("Why", answer.Reasons);
            page.Bullets("Note", [.. answer.Notes.Except(answer.Assumptions)]);
        }
        else if (results is { Trend: { } trend, Alarms: { } alarms })
        {
            TrendView.Write(page, answer, trend, alarms);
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

        WriteFooter(explain);
    }

    private void WriteFooter(bool explain)
    {
        var caution = answer.Checks.Count > 0 || results.Equivalents is not null ? Naming.Caution : "";
        var hint = explain ? "" : " Add --explain for every rule that fired.";
        page.Text("");
        page.Text(caution + hint);
        if (answer.Id is { } id)
        {
            var shortId = AuditWords.Short(id);
            var command = answer.Trace.Count > 0 ? "why" : "show";
            page.Text($"Recorded as {shortId}. Try: audit {command} {shortId}");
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
        page.Table(answer.Kind == AnswerKinds.Shaft ? ShaftSummary.Rows(results) : []);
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

        if (results.Parts is { } parts && answer.Verdict != Verdict.Fail)
        {
            page.Heading(PartsSummary.Heading);
            page.Verbatim.Table(PartsSummary.Rows(parts));
        }

        page.Bullets("Why", [.. Summary.Doubts(answer).Select(Summary.Doubt), .. answer.Reasons]);
        page.Bullets(Summary.CuresHeading(answer), Summary.Cures(answer));
        page.Bullets(Summary.UnknownsHeading, Summary.Unknowns(answer));
        page.Bullets("Note", answer.Notes);
        if (results.Comparison is { } families)
        {
            page.Heading("Rolling and plain, side by side");
            page.Columns(PlainSpecification.Comparison(families));
        }

        WriteChecks(results.NearestMiss?.Name);
        if (answer.Kind != AnswerKinds.Shaft)
        {
            foreach (var seat in seats)
            {
                WriteOtherCandidates(seat.Support, seat.Results);
            }
        }
    }

    private void WriteOtherCandidates(string? support, Results ofSeat)
    {
        var side = support is null ? "" : " for " + support;
        page.Bullets("Alternatives" + side, [.. (ofSeat.Alternatives ?? []).Select(Summary.Of)]);
        page.Bullets("Turned down" + side, [.. (ofSeat.Rejected ?? []).Select(Summary.Of)]);
    }

    private void WriteEquivalents(IReadOnlyList<Equivalent> equivalents)
    {
        WriteHeadline();
        if (results.Substitute is { } substitute)
        {
            page.Bullets("What is lost or in doubt", substitute.Differences);
            WriteChecks(of: null);
            page.Heading(results.Bearing?.Name ?? "");
        }

        page.Table(Summary.OriginalRows(results));
        page.Heading(
            equivalents.Count > 0 ? "Same type and size" : "The catalogue has no other bearing of this type and size."
        );
        foreach (var equivalent in equivalents)
        {
            page.Item("  - ", Summary.Of(equivalent, namesVerdict: true));
        }

        page.Bullets("Note", answer.Notes);
    }

    private void WriteTrace()
    {
        page.Heading("Every rule that fired");
        foreach (var (index, step) in answer.Trace.Index())
        {
            var support = step.Support is null ? "" : step.Support + ": ";
            page.Item($"{index + 1, 4}. ", $"{support}{step.Rule} [{step.Source}; {step.File}]");
            page.Item("      ", step.Because);
            if (step.Concluded.Count > 0)
            {
                var conclusions = string.Join("; ", step.Concluded.Select(topic => $"{topic.Key}: {topic.Value}"));
                var overruling = step.OverruledBy is null ? "" : $" (overruled by {step.OverruledBy})";
                page.Item("      → ", conclusions + overruling);
            }
        }
    }
}
