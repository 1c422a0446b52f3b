using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>The parts of an answer, in words.</summary>
internal static class Summary
{
    private const double LargestMarginShown = 9.99;

    public static string Subject(Answer answer)
    {
        var results = answer.Results;
        return results switch
        {
            { Diagnosis: { } advice } => DiagnosisSummary.Title(results, advice),
            { Trend: { } trend, Alarms: { } alarms } => TrendSummary.Title(trend, alarms),
            _ when answer.Kind == AnswerKinds.Vibration => VibrationSummary.Title(results),
            { Supports: not null } when answer.Verdict == Verdict.Fail => FailingShaft(answer),
            _ when answer.Kind == AnswerKinds.Shaft => ShaftSummary.Subject(results),
            // Two markings that differ only in their marks have one catalogue row.
            { Substitute.Bearing: { } other, Bearing: { } original } when other.Name == original.Name =>
                $"{answer.Input.Substitute} in place of {answer.Input.Designation}",
            { Substitute.Bearing: { } other, Bearing: { } original } => $"{other.Name} in place of {original.Name}",
            { NearestMiss: { } miss } => $"Nothing passes. The nearest miss is {miss.Name}.",
            { Bearing: { } bearing } => Naming.Title(bearing),
            { A.Bearing: { } a, B.Bearing: { } b } => $"{a.Name} and {b.Name}, {InWords(results.Arrangement)}",
            { Liner: { } liner } => $"Plain bearing: {liner.Name}, id {liner.Id}",
            { Hydrostatic: { } pad } => $"Hydrostatic pad of {Number(pad.DiameterMm)} mm",
            { Instrument: { } point } => $"Instrument support: {Naming.Words(point.Design)}",
            _ => "Nothing passes.",
        };
    }

    /// <summary>The word for an answer's badge; null where it has none.</summary>
    public static string? VerdictOrUrgency(Answer answer) =>
        answer.Verdict is { } verdict ? Name(verdict) : answer.Results.Diagnosis?.Urgency;

    /// <summary>It specifies parts, and does not only look into those that are there.</summary>
    public static bool IsDesign(Answer answer) =>
        answer.Kind is not (AnswerKinds.Diagnose or AnswerKinds.Vibration or AnswerKinds.Equivalents)
        && answer.Results.Trend is null;

    /// <summary>Null where nothing is to be ordered, as after a fail.</summary>
    public static IReadOnlyList<Part>? PartsToOrder(Answer answer) =>
        IsDesign(answer) && answer.Verdict != Verdict.Fail ? answer.Results.Parts : null;

    public static string ChecksHeading(Answer answer) =>
        answer.Results.NearestMiss is { } miss ? $"Checks of {miss.Name}" : "Checks";

    /// <summary>Which catalogue rows stood in for the typed markings.</summary>
    public static IEnumerable<string> TakenFor(Results results)
    {
        if (results.TakenFor is { } sentence)
        {
            yield return sentence;
        }

        if (results.Substitute?.Bearing.TakenFor is { } ofSubstitute)
        {
            yield return ofSubstitute;
        }

        foreach (var (index, support) in (results.Supports ?? []).Index())
        {
            if (support.Bearing?.TakenFor is { } ofSupport)
            {
                yield return $"Support {index + 1}: {ofSupport}";
            }
        }
    }

    public static List<SeatShown> Seats(Results results) =>
        results switch
        {
            { Supports: { } supports } => SeatsOfShaft(supports),
            { A: { } a, B: { } b } => [new("a", $"a, {RoleAndPart(a)}", a), new("b", $"b, {RoleAndPart(b)}", b)],
            _ => [new(null, null, results)],
        };

    /// <summary>The checks that did not pass cleanly, worst first.</summary>
    public static IEnumerable<Check> Doubts(Answer answer) =>
        answer.Checks.Where(check => check.Verdict != Verdict.Pass).OrderByDescending(check => check.Verdict);

    public static string Doubt(Check check) => $"{Title(check)}, {Naming.Words(check.Verdict)}: {check.Because}";

    public static string Title(Check check) => check.Id.Replace('-', ' ').Replace(".", ": ", StringComparison.Ordinal);

    /// <summary>Title, verdict, value, limit and margin.</summary>
    public static string[] Row(Check check)
    {
        var limit = Phrase.IfKnown("", check.Limit, $" {check.Unit}");
        return [Title(check), Naming.Words(check.Verdict), ValueOf(check), limit, MarginOf(check)];
    }

    public static List<string> Cures(Answer answer)
    {
        var noneHolds = answer.Results.Cures is [];
        if (noneHolds && answer.Kind != AnswerKinds.Diagnose)
        {
            return ["No single change of bearing, shaft, material, lubricant, load or speed that was tried is enough."];
        }

        var cures = answer.Results.Cures ?? [];
        return [.. cures.Select(cure => cure.Change + CaveatOf(cure))];
    }

    public static List<string> Unknowns(Answer answer) =>
        [.. (answer.Results.Unknowns ?? []).Select(unknown => unknown.Change + CaveatOf(unknown))];

    public static string UnknownsHeading => "What would change the pick (each was run)";

    public static string CuresHeading(Answer answer)
    {
        var heading = answer.Kind == AnswerKinds.Diagnose ? "A better design" : "What would make it pass";
        return $"{heading} (each was run)";
    }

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

    /// <summary>The bearing that is to be replaced.</summary>
    public static string[][] OriginalRows(Results results)
    {
        var bearing = results.Bearing;
        var ratings = $"C {Wording.Of(bearing?.DynamicRatingKn)} kN, C0 {Wording.Of(bearing?.StaticRatingKn)} kN";
        var life = results.BasicLifeH is { } hours ? $"; L10 {Specification.Hours(hours)}" : "";
        var counterparts = results.Counterparts is [_, ..] listed
            ? Wording.Of(listed)
            : "no counterpart in the other system";
        return
        [
            ["Ratings", ratings + life],
            ["Listed as", counterparts],
        ];
    }

    /// <param name="namesVerdict">False where a badge shows it.</param>
    public static string Of(Equivalent twin, bool namesVerdict)
    {
        var lead = namesVerdict && twin.Verdict is { } verdict ? $"{Naming.Words(verdict).ToUpperInvariant()} " : "";
        var differences = Wording.Of(twin.Differences.DefaultIfEmpty("the same figures"));
        var underDuty = twin switch
        {
            { Faults: [var worst, ..] } => $" {worst.Because}",
            { BasicLifeH: { } hours } => $" L10 {Specification.Hours(hours)}.",
            _ => "",
        };
        return $"{lead}{twin.Bearing.Name}: {differences}.{underDuty}";
    }

    // Its fatigue safety may be sound, and would then mislead beside the verdict.
    private static string FailingShaft(Answer answer)
    {
        var failed = answer.Checks.Where(check => check.Verdict == Verdict.Fail).Select(Title).ToList();
        return failed switch
        {
            [] => "Shaft",
            [var only] => $"Shaft; it fails on {only}",
            _ => $"Shaft; it fails on {failed[0]}, and on {failed.Count - 1} more",
        };
    }

    private static string InWords(Arrangement? arrangement) =>
        arrangement is null or Arrangement.LocatingFloating
            ? "locating and floating"
            : "opposed " + Naming.Words(arrangement.Value);

    private static List<SeatShown> SeatsOfShaft(IReadOnlyList<SupportFigures> supports)
    {
        List<SeatShown> seats = [];
        for (var i = 0; i < supports.Count; i++)
        {
            if (supports[i].Bearing is not { } seat)
            {
                continue;
            }

            // Two bearings that were worked out as a pair are a and b in the trace.
            var isOfPair = supports.Count == 2 && seat.AxialLoadN is not null;
            var side = i == 0 ? "a" : "b";
            var nameInTrace = isOfPair ? side : $"bearing-{i + 1}";
            var place = isOfPair ? $"Support {i + 1} ({side})" : $"Support {i + 1}";
            seats.Add(new(nameInTrace, $"{place}, {RoleAndPart(seat)}", seat));
        }

        return seats;
    }

    private static string RoleAndPart(Results seat)
    {
        var part = seat.Bearing is { } bearing ? Naming.Title(bearing) : seat.Liner?.Name;
        return $"{Naming.Words(seat.Role ?? Role.Locating)}: {part ?? "nothing passes"}";
    }

    private static string ValueOf(Check check) =>
        check switch
        {
            { Value: > Specification.LongestLifeShownH, Unit: "h" } => "over 10⁶ h",
            { Value: { } value } => $"{Number(value)} {check.Unit}",
            _ => "",
        };

    private static string MarginOf(Check check) =>
        check.Margin switch
        {
            null => "",
            > LargestMarginShown => "ample",
            var margin => FormattableString.Invariant($"{100 * margin:+0;-0;0} %"),
        };

    private static string CaveatOf(Cure cure) =>
        cure.Verdict switch
        {
            Verdict.Marginal => " Marginal.",
            Verdict.Incomplete => " What was not checked still is not.",
            _ => "",
        };
}
