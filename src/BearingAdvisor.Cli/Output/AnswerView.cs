using BearingAdvisor.Reasoning;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Cli.Output;

/// <summary>An answer for the terminal: the recommendation and its reasons first, the detail after.</summary>
internal sealed class AnswerView(Page page, Answer answer)
{
    private readonly Results results = answer.Results;

    public void Write(bool explain)
    {
        page.Headline(answer.Verdict, Subject());
        page.Table(results switch
        {
            { NearestMiss: not null } => [],
            { A: { } a, B: { } b } => [.. Specification(a).Select(row => new[] { "a", row[0], row[1] }), .. Specification(b).Select(row => new[] { "b", row[0], row[1] })],
            _ => Specification(results),
        });
        var doubts = answer.Checks.Where(check => check.Verdict != Verdict.Pass).OrderByDescending(check => check.Verdict)
            .Select(check => $"{Title(check)}, {Page.Words(check.Verdict)}: {check.Because}");
        page.Bullets("Why", [.. doubts, .. answer.Reasons]);
        page.Bullets("Note", answer.Notes);
        page.Heading(results.NearestMiss is { } miss ? $"Checks of {miss.Name}" : "Checks");
        page.Table([["", "", "value", "limit", "margin"], .. answer.Checks.Select(Row)]);
        WriteCandidates("Alternatives", results.Alternatives);
        WriteCandidates("Turned down", results.Rejected);
        page.Bullets("Assumed", answer.Assumptions);
        if (explain)
        {
            WriteTrace();
        }

        page.Text("");
        page.Text(CatalogView.Caution + (explain ? "" : " Add --explain for every rule that fired."));
    }

    private string Subject() => results switch
    {
        { NearestMiss: { } miss } => $"Nothing passes. The nearest miss is {miss.Name}.",
        { Bearing: { } bearing } => $"{bearing.Name}, {Page.Words(bearing.Type)}, {CatalogView.Size(bearing)} mm",
        { A.Bearing: { } a, B.Bearing: { } b } => $"Opposed pair: {a.Name} and {b.Name}",
        { Liner: { } liner } => $"Plain bearing: {liner.Name}, id {liner.Id}",
        _ => "Nothing passes.",
    };

    private static IEnumerable<string[]> Specification(Results results)
    {
        if (results is { BasicLifeH: { } life, EquivalentLoadN: { } load })
        {
            yield return ["Life", $"L10 {Hours(life)} at P = {Number(load)} N" + (results.ModifiedLifeH is { } modified ? $"; modified life {Hours(modified)}" : "")];
        }

        if (results.Lubrication is { } lubrication)
        {
            yield return ["Lubrication", lubrication.Method.Replace('-', ' ') + (lubrication.Advice is null ? "" : $". {lubrication.Advice}")];
            if (lubrication.Specification is { } product)
            {
                yield return ["Lubricant", $"{product.Name}: {CatalogView.Specification(product)}"];
            }

            if (lubrication.RunnerUp is { } runnerUp)
            {
                yield return ["Or else", runnerUp];
            }

            if (results is { RelubricationIntervalH: { } interval, RelubricationG: { } grams })
            {
                yield return ["Regrease", $"{Number(grams)} g every {Number(interval)} h"];
            }

            yield return ["Seal", Of(results.Seals?.Choice).Replace('-', ' ')];
        }

        if (results.Fits is { } fits)
        {
            var clearance = results.Clearance?.Group is { } group ? $"; clearance {group}" : "";
            yield return ["Fits", $"shaft {Fit(fits.Shaft, fits.ShaftLowerUm, fits.ShaftUpperUm)}, housing {Fit(fits.Housing, fits.HousingLowerUm, fits.HousingUpperUm)}{clearance}"];
        }

        if (results.Radial is { } radial)
        {
            yield return ["Journal", $"{Number(radial.DiameterMm)} mm across, {Number(radial.LengthMm)} mm long; friction loss {Number(radial.FrictionPowerW)} W"];
        }

        if (results.Thrust is { } face)
        {
            yield return ["Thrust face", $"{face.Collars} of {Number(face.InnerDiameterMm)} to {Number(face.DiameterMm)} mm; friction loss {Number(face.FrictionPowerW)} W"];
        }

        if (results.Construction is { } build)
        {
            yield return ["Build", $"{build.Build}; shaft at least {Of(build.JournalHardnessHrc)} HRC, Ra {Of(build.JournalRaUm)} µm"];
            yield return ["Lubricant", $"{build.Lubricant}; {build.FrictionRegime} friction"];
        }
    }

    private void WriteCandidates(string heading, IReadOnlyList<Candidate>? candidates) => page.Bullets(heading, [.. (candidates ?? []).Select(candidate =>
    {
        var what = candidate.Bearing is { } bearing ? $"{Page.Words(bearing.Type)}, {CatalogView.Size(bearing)}" : $"id {candidate.Liner?.Id}";
        var how = candidate switch
        {
            { Verdict: Verdict.Marginal, Faults: [var worst, ..] } => $", marginal: {worst.Because}",
            { Faults: [var worst, ..] } => $": {worst.Because}",
            { BasicLifeH: { } life } => $", L10 {Hours(life)}",
            _ => "",
        };
        return $"{candidate.Name}, {what}{how}";
    })]);

    private void WriteTrace()
    {
        page.Heading("Every rule that fired");
        foreach (var (index, step) in answer.Trace.Index())
        {
            page.Item($"{index + 1,4}. ", $"{step.Rule} [{step.Source}]");
            page.Item("      ", step.Because);
            if (step.Concluded.Count > 0)
            {
                page.Item("      → ", string.Join("; ", step.Concluded.Select(topic => $"{topic.Key}: {topic.Value}")) + (step.OverruledBy is { } rival ? $" (overruled by {rival})" : ""));
            }
        }
    }

    private static string Hours(double life) => life > 1e6 ? "over a million hours" : $"{Number(life)} h";

    private static string Fit(string? name, double? lower, double? upper) =>
        lower is null ? name ?? "not tabulated" : FormattableString.Invariant($"{name} ({lower:+0.#;-0.#;0}/{upper:+0.#;-0.#;0} µm)");

    private static string Title(Check check) => check.Id.Replace('-', ' ').Replace(".", ": ", StringComparison.Ordinal);

    private static string[] Row(Check check) =>
    [
        Title(check),
        Page.Words(check.Verdict),
        check.Value is { } value ? $"{Number(value)} {check.Unit}" : "",
        check.Limit is { } limit ? $"{Number(limit)} {check.Unit}" : "",
        check.Margin switch { null => "", > 9.99 => "ample", var margin => FormattableString.Invariant($"{100 * margin:+0;-0;0} %") },
    ];
}
