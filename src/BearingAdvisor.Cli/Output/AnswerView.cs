using BearingAdvisor.Presenting;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Reasoning.Wording;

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
            VibrationView.Write(page, answer);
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
        page.Text((answer.Checks.Count > 0 || results.Equivalents is not null ? Naming.Caution : "") + (explain ? "" : " Add --explain for every rule that fired."));
        if (answer.Id is { } id)
        {
            page.Text($"Recorded as {AuditView.Short(id)}. Try: audit why {AuditView.Short(id)}");
        }
    }

    public static string Words(Cure cure) => cure.Change + cure.Verdict switch { Verdict.Marginal => " Marginal.", Verdict.Incomplete => " What was not checked still is not.", _ => "" };

    private void WriteEvidence()
    {
        if (results.Signal is not null)
        {
            page.Heading("The recording");
            VibrationView.WriteFigures(page, results);
        }

        WriteChecks(results.Bearing?.Name ?? results.Liner?.Name);
    }

    private void WriteChecks(string? of)
    {
        if (answer.Checks.Count > 0)
        {
            page.Heading(of is null ? "Checks" : $"Checks of {of}");
            page.Table([["", "", "value", "limit", "margin"], .. answer.Checks.Where(check => !ShaftView.IsInSectionTable(check)).Select(Row)]);
        }
    }

    private void WriteDesign()
    {
        page.Headline(answer.Verdict, Subject());
        if (answer.Kind == "shaft")
        {
            ShaftView.Write(page, results);
        }

        page.Table(Specification.Rows(results));
        foreach (var (side, support) in Supports())
        {
            page.Heading($"{side}, {Naming.Words(support.Role ?? default)}: {(support.Bearing is { } bearing ? Naming.Title(bearing) : "nothing passes")}");
            page.Table(Specification.Rows(support));
        }

        var doubts = answer.Checks.Where(check => check.Verdict != Verdict.Pass).OrderByDescending(check => check.Verdict)
            .Select(check => $"{Title(check)}, {Naming.Words(check.Verdict)}: {check.Because}");
        page.Bullets("Why", [.. doubts, .. answer.Reasons]);
        page.Bullets("What would make it pass (each was run)", results.Cures is []
            ? ["No single change of bearing, shaft, material, lubricant, load or speed that was tried is enough."]
            : [.. (results.Cures ?? []).Select(Words)]);
        page.Bullets("Note", answer.Notes);
        if (results.Comparison is { } families)
        {
            page.Heading("Rolling and plain, side by side");
            page.Columns(PlainSpecification.Comparison(families));
        }

        WriteChecks(results.NearestMiss?.Name);
        foreach (var (side, seat) in Supports().Select(support => (" for " + support.Side, support.Results)).Prepend(("", results)))
        {
            WriteCandidates("Alternatives" + side, seat.Alternatives);
            WriteCandidates("Turned down" + side, seat.Rejected);
        }
    }

    private void WriteEquivalents(IReadOnlyList<Equivalent> equivalents)
    {
        page.Headline(answer.Verdict, Subject());
        page.Table(
        [
            ["Ratings", $"C {Of(results.Bearing?.DynamicRatingKn)} kN, C0 {Of(results.Bearing?.StaticRatingKn)} kN" + (results.BasicLifeH is { } life ? $"; L10 {Specification.Hours(life)}" : "")],
            ["Listed as", results.Counterparts is [_, ..] listed ? Of(listed) : "no counterpart in the other system"],
        ]);
        page.Heading(equivalents.Count > 0 ? "Same type and size" : "The catalogue has no other bearing of this type and size.");
        foreach (var twin in equivalents)
        {
            var outcome = twin.Verdict is { } verdict ? $" {Naming.Words(verdict).ToUpperInvariant()}" + (twin.Faults is [var worst, ..] ? $": {worst.Because}" : twin.BasicLifeH is { } hours ? $", L10 {Specification.Hours(hours)}." : ".") : "";
            page.Item("  - ", $"{twin.Bearing.Name}: {Of(twin.Differences.DefaultIfEmpty("the same figures"))}.{outcome}");
        }

        page.Bullets("Note", answer.Notes);
    }

    private (string Side, Results Results)[] Supports() => results is { A: { } a, B: { } b } ? [("a", a), ("b", b)] : [];

    private string Subject() => results switch
    {
        _ when answer.Kind == "shaft" => ShaftView.Subject(results),
        { NearestMiss: { } miss } => $"Nothing passes. The nearest miss is {miss.Name}.",
        { Bearing: { } bearing } => Naming.Title(bearing),
        { A.Bearing: { } a, B.Bearing: { } b } => $"{a.Name} and {b.Name}, {(results.Arrangement is { } facing and not Arrangement.LocatingFloating ? "opposed " + Naming.Words(facing) : "locating and floating")}",
        { Liner: { } liner } => $"Plain bearing: {liner.Name}, id {liner.Id}",
        { Hydrostatic: { } pad } => $"Hydrostatic pad of {Number(pad.DiameterMm)} mm",
        { Instrument: { } point } => $"Instrument support: {Naming.Words(point.Design)}",
        _ => "Nothing passes.",
    };

    private void WriteCandidates(string heading, IReadOnlyList<Candidate>? candidates) => page.Bullets(heading, [.. (candidates ?? []).Select(candidate =>
    {
        var what = candidate.Bearing is { } bearing ? $"{Naming.Words(bearing.Type)}, {Naming.Size(bearing)}" : $"id {candidate.Liner?.Id}";
        var how = candidate switch
        {
            { Verdict: Verdict.Marginal, Faults: [var worst, ..] } => $", marginal: {worst.Because}",
            { Faults: [var worst, ..] } => $": {worst.Because}",
            { BasicLifeH: { } life } => $", L10 {Specification.Hours(life)}",
            _ => "",
        };
        return $"{candidate.Name}, {what}{how}";
    })]);

    private void WriteTrace()
    {
        page.Heading("Every rule that fired");
        foreach (var (index, step) in answer.Trace.Index())
        {
            page.Item($"{index + 1,4}. ", $"{(step.Support is null ? "" : step.Support + ": ")}{step.Rule} [{step.Source}; {step.File}]");
            page.Item("      ", step.Because);
            if (step.Concluded.Count > 0)
            {
                page.Item("      → ", string.Join("; ", step.Concluded.Select(topic => $"{topic.Key}: {topic.Value}")) + (step.OverruledBy is { } rival ? $" (overruled by {rival})" : ""));
            }
        }
    }

    private static string Title(Check check) => check.Id.Replace('-', ' ').Replace(".", ": ", StringComparison.Ordinal);

    private static string[] Row(Check check) =>
    [
        Title(check),
        Naming.Words(check.Verdict),
        check switch { { Value: > 1e6, Unit: "h" } => "over 10⁶ h", { Value: { } value } => $"{Number(value)} {check.Unit}", _ => "" },
        check.Limit is { } limit ? $"{Number(limit)} {check.Unit}" : "",
        check.Margin switch { null => "", > 9.99 => "ample", var margin => FormattableString.Invariant($"{100 * margin:+0;-0;0} %") },
    ];
}
