using BearingAdvisor.Reasoning;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>A table with its heading. The first row names the columns.</summary>
internal sealed record Block(string Heading, List<string[]> Rows);

/// <summary>One bearing seat of an answer.</summary>
/// <param name="Support">Its name in the trace; null where it is the only one.</param>
internal sealed record SeatShown(string? Support, string? Heading, Results Results);

/// <summary>The parts of an answer, in words.</summary>
internal static class Summary
{
    public static string Subject(Answer answer) =>
        answer.Results switch
        {
            { Diagnosis: { } advice, Modes: { } modes } => DiagnosisSummary.Title(advice, modes),
            var results when answer.Kind == "vibration" => VibrationSummary.Title(results),
            var results when answer.Kind == "shaft" => ShaftSummary.Subject(results),
            { NearestMiss: { } miss } => $"Nothing passes. The nearest miss is {miss.Name}.",
            { Bearing: { } bearing } => Naming.Title(bearing),
            { A.Bearing: { } a, B.Bearing: { } b } results =>
                $"{a.Name} and {b.Name}, {(results.Arrangement is { } facing and not Arrangement.LocatingFloating ? "opposed " + Naming.Words(facing) : "locating and floating")}",
            { Liner: { } liner } => $"Plain bearing: {liner.Name}, id {liner.Id}",
            { Hydrostatic: { } pad } => $"Hydrostatic pad of {Number(pad.DiameterMm)} mm",
            { Instrument: { } point } => $"Instrument support: {Naming.Words(point.Design)}",
            _ => "Nothing passes.",
        };

    /// <summary>Which catalogue rows stood in for the typed markings.</summary>
    public static IEnumerable<string> TakenFor(Results results)
    {
        if (results.TakenFor is { } sentence)
        {
            yield return sentence;
        }

        foreach (var (index, support) in (results.Supports ?? []).Index())
        {
            if (support.Bearing?.TakenFor is { } ofSupport)
            {
                yield return $"Support {index + 1}: {ofSupport}";
            }
        }
    }

    public static List<SeatShown> Seats(Results results)
    {
        static string Part(Results seat) =>
            $"{Naming.Words(seat.Role ?? default)}: {(seat.Bearing is { } bearing ? Naming.Title(bearing) : seat.Liner?.Name ?? "nothing passes")}";
        return results switch
        {
            { Supports: { } supports } =>
            [
                .. supports
                    .Index()
                    .Where(support => support.Item.Bearing is not null)
                    .Select(support =>
                    {
                        var (seat, side) = (
                            support.Item.Bearing ?? new(),
                            supports.Count == 2 && support.Item.Bearing?.AxialLoadN is not null
                                ? $"{(char)('a' + support.Index)}"
                                : null
                        );
                        return new SeatShown(
                            side ?? $"bearing-{support.Index + 1}",
                            $"Support {support.Index + 1}{(side is null ? "" : $" ({side})")}, {Part(seat)}",
                            seat
                        );
                    }),
            ],
            { A: { } a, B: { } b } => [new("a", $"a, {Part(a)}", a), new("b", $"b, {Part(b)}", b)],
            _ => [new(null, null, results)],
        };
    }

    /// <summary>The checks that did not pass cleanly, worst first.</summary>
    public static IEnumerable<Check> Doubts(Answer answer) =>
        answer.Checks.Where(check => check.Verdict != Verdict.Pass).OrderByDescending(check => check.Verdict);

    public static string Doubt(Check check) => $"{Title(check)}, {Naming.Words(check.Verdict)}: {check.Because}";

    public static string Title(Check check) => check.Id.Replace('-', ' ').Replace(".", ": ", StringComparison.Ordinal);

    /// <summary>Title, verdict, value, limit and margin.</summary>
    public static string[] Row(Check check) =>
        [
            Title(check),
            Naming.Words(check.Verdict),
            check switch
            {
                { Value: > 1e6, Unit: "h" } => "over 10⁶ h",
                { Value: { } value } => $"{Number(value)} {check.Unit}",
                _ => "",
            },
            check.Limit is { } limit ? $"{Number(limit)} {check.Unit}" : "",
            check.Margin switch
            {
                null => "",
                > 9.99 => "ample",
                var margin => FormattableString.Invariant($"{100 * margin:+0;-0;0} %"),
            },
        ];

    public static List<string> Cures(Answer answer) =>
        answer is { Results.Cures: [], Kind: not "diagnose" }
            ? ["No single change of bearing, shaft, material, lubricant, load or speed that was tried is enough."]
            :
            [
                .. (answer.Results.Cures ?? []).Select(cure =>
                    cure.Change
                    + cure.Verdict switch
                    {
                        Verdict.Marginal => " Marginal.",
                        Verdict.Incomplete => " What was not checked still is not.",
                        _ => "",
                    }
                ),
            ];

    public static string CuresHeading(Answer answer) =>
        $"{(answer.Kind == "diagnose" ? "A better design" : "What would make it pass")} (each was run)";

    public static string Of(Candidate candidate)
    {
        var what = candidate.Bearing is { } bearing
            ? $"{Naming.Words(bearing.Type)}, {Naming.Size(bearing)}"
            : $"id {candidate.Liner?.Id}";
        var how = candidate switch
        {
            { Verdict: Verdict.Marginal, Faults: [var worst, ..] } => $", marginal: {worst.Because}",
            { Faults: [var worst, ..] } => $": {worst.Because}",
            { BasicLifeH: { } life } => $", L10 {Specification.Hours(life)}",
            _ => "",
        };
        return $"{candidate.Name}, {what}{how}";
    }

    public static string[][] OriginalRows(Results results) =>
        [
            [
                "Ratings",
                $"C {Wording.Of(results.Bearing?.DynamicRatingKn)} kN, C0 {Wording.Of(results.Bearing?.StaticRatingKn)} kN"
                    + (results.BasicLifeH is { } life ? $"; L10 {Specification.Hours(life)}" : ""),
            ],
            [
                "Listed as",
                results.Counterparts is [_, ..] listed ? Wording.Of(listed) : "no counterpart in the other system",
            ],
        ];

    /// <param name="namesVerdict">False where a badge shows it.</param>
    public static string Of(Equivalent twin, bool namesVerdict) =>
        (namesVerdict && twin.Verdict is { } verdict ? $"{Naming.Words(verdict).ToUpperInvariant()} " : "")
        + $"{twin.Bearing.Name}: {Wording.Of(twin.Differences.DefaultIfEmpty("the same figures"))}."
        + (
            twin.Faults is [var worst, ..] ? $" {worst.Because}"
            : twin.BasicLifeH is { } hours ? $" L10 {Specification.Hours(hours)}."
            : ""
        );
}
