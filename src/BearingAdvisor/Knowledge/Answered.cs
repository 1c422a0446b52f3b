namespace BearingAdvisor.Knowledge;

/// <summary>What an answer holds, from which rules tell the keys that had no bearing on it.</summary>
/// <param name="Consultation">advise, check, plain and so on.</param>
/// <param name="Shaft">first-size, section or whole; null for other consultations.</param>
/// <param name="Rolling">A rolling bearing was rated under a duty.</param>
/// <param name="Plain">The kind of plain bearing that was worked out, if any.</param>
/// <param name="Journal">A plain bearing carries radial load.</param>
/// <param name="ThrustFace">A plain bearing has a thrust face.</param>
/// <param name="Film">An oil film was worked out.</param>
/// <param name="Wear">A liner's wear life was worked out.</param>
/// <param name="Recording">A recording was analysed.</param>
/// <param name="BearingsGiven">The user named or described every rolling bearing.</param>
internal sealed record Answered(
    string Consultation,
    string? Shaft,
    bool Rolling,
    PlainKind? Plain,
    bool Journal,
    bool ThrustFace,
    bool Film,
    bool Wear,
    bool Recording,
    bool BearingsGiven)
{
    public static Answered Of(Answer answer)
    {
        var rules = answer.Trace.Select(step => step.Rule).ToHashSet();
        var isBush = rules.Contains("calculate.journal") || rules.Contains("calculate.thrust-face");
        var isOtherPlain = answer.Kind is "plain" or "diagnose" && answer.Input.PlainKind != PlainKind.Bush;
        return new(
            answer.Kind,
            answer.Kind == "shaft" ? ShaftTask(answer.Input) : null,
            Rolling: rules.Contains("calculate.load"),
            Plain: isBush || isOtherPlain ? answer.Input.PlainKind : null,
            Journal: rules.Contains("calculate.journal"),
            ThrustFace: rules.Contains("calculate.thrust-face"),
            Film: rules.Contains("calculate.oil-film"),
            Wear: rules.Contains("calculate.wear"),
            Recording: answer.Results.Signal is not null,
            BearingsGiven: !rules.Contains("calculate.ranking"));
    }

    private static string ShaftTask(BearingCase shaft)
    {
        if (shaft.Segments is not null)
        {
            return "whole";
        }

        return shaft.Section is null ? "first-size" : "section";
    }
}
