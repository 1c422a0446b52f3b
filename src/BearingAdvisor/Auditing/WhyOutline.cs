using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>An answer to why, as a person reads it: what decided is open, and each other check has one line.</summary>
/// <param name="Folded">The worst first.</param>
internal sealed record WhyOutline(IReadOnlyList<Explanation> Open, IReadOnlyList<FoldedCheck> Folded)
{
    private const string CheckPrefix = "check.";

    // The topics that take in every check. Any other is narrow already.
    private static readonly string[] WideTopics = ["verdict", "bearing", "liner"];

    /// <param name="topic">With none, the verdict.</param>
    /// <param name="opensAll">Whether nothing is folded.</param>
    public static WhyOutline Of(Decision decision, string? topic, bool opensAll)
    {
        var roots = decision.Why(topic);
        var typed = topic ?? "verdict";
        var checks = ChecksAmong(roots, decision.Answer);
        var isWide = WideTopics.Contains(typed.Split('.')[^1].ToLowerInvariant());
        if (opensAll || checks.Count == 0 || !isWide)
        {
            return new(roots, []);
        }

        // A diagnosis is decided by its signs, and its design checks only feed those.
        var isDecidedByCheck = decision.Answer.Verdict is not null || roots.All(root => IsCheck(root.Name));
        var governing = isDecidedByCheck ? checks[0] : null;

        // The trees are grown anew, so that "as above" never points into one that is folded.
        var open = WhyQuestion.Roots(decision, typed, (support, name) =>
            !IsCheck(name) || TopicOf(support, name) == governing?.Topic
        );
        return new(open, checks.FindAll(check => check != governing));
    }

    /// <summary>Whether this check alone would keep an answer from a pass.</summary>
    public static bool IsFault(Check check) =>
        check.Verdict == Verdict.NotChecked ? check.Governing : check.Verdict != Verdict.Pass;

    private static bool IsCheck(string name) => name.StartsWith(CheckPrefix, StringComparison.Ordinal);

    private static string TopicOf(string? support, string name) =>
        (support is null ? "" : support + ".") + name[CheckPrefix.Length..];

    /// <summary>Those that the answer lists: the worst verdict first, and within it the least room.</summary>
    private static List<FoldedCheck> ChecksAmong(IReadOnlyList<Explanation> roots, Answer answer)
    {
        List<FoldedCheck> found = [];
        foreach (var root in roots.Where(root => IsCheck(root.Name)))
        {
            // The checks of a pair as a whole, and those within a diagnosis, are listed without their support.
            var topic = TopicOf(root.Support, root.Name);
            var plainId = root.Support is "bearings" or "design" ? TopicOf(null, root.Name) : null;
            if (answer.Checks.FirstOrDefault(check => check.Id == topic || check.Id == plainId) is { } listed)
            {
                found.Add(new(topic, listed));
            }
        }

        return [.. found.OrderBy(one => Rank(one.Check)).ThenBy(one => one.Check.Margin ?? double.MaxValue)];
    }

    // Where all pass, life and its like decide, and not a shoulder that is just high enough.
    private static int Rank(Check check) =>
        check.Verdict switch
        {
            Verdict.Fail => 0,
            Verdict.NotChecked when check.Governing => 1,
            Verdict.Marginal => 2,
            Verdict.Pass when check.Governing => 3,
            Verdict.Pass => 4,
            _ => 5,
        };
}

/// <param name="Topic">Asking why about this opens it.</param>
internal sealed record FoldedCheck(string Topic, Check Check)
{
    public bool IsFault => WhyOutline.IsFault(Check);
}
