using System.Text.RegularExpressions;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;

namespace BearingAdvisor.Auditing;

/// <summary>Puts recorded cases to one knowledge base.</summary>
internal sealed partial class Replayer(KnowledgeBase known)
{
    private const int PageSize = 200;

    private readonly KnowledgeVersion version = KnowledgeVersion.Of(known);

    public Replay Against(Decision decision) =>
        Compare(
            decision,
            () => Outcome.Of(decision),
            () => Decide(decision, decision.Answer.Results.Cures is not null),
            _ => true
        );

    /// <summary>Sets the proposal against today's answer, not the recorded one, so that only the proposal's own effect shows.</summary>
    public Impact ImpactOf(Replayer proposed, AuditLog log, AuditFilter filter)
    {
        var (flips, refused, count) = (new List<Replay>(), new List<string>(), 0);
        for (var before = long.MaxValue; log.List(filter, PageSize, before) is [.., var last] page; before = last.Seq)
        {
            count += page.Count;
            foreach (var decision in page.Select(entry => log.Find(entry.Id)))
            {
                try
                {
                    var today = Decide(decision, false);
                    var replay = Compare(
                        decision,
                        () => today,
                        () => proposed.Decide(decision, false),
                        difference => Decisive().IsMatch(difference.Path)
                    );
                    flips.AddRange(replay.Same ? [] : [replay]);
                }
                catch (CaseException)
                {
                    refused.Add(decision.Entry.Id);
                }
            }
        }

        return new(count, flips, refused);
    }

    private static Replay Compare(
        Decision decision,
        Func<Outcome> before,
        Func<Outcome> after,
        Func<Difference, bool> counts
    )
    {
        try
        {
            var (then, now) = (before(), after());
            List<Difference> differences =
            [
                .. Comparison
                    .Differences(then, now)
                    .Where(counts)
                    .OrderBy(difference => !Decisive().IsMatch(difference.Path)),
            ];
            return new(
                decision.Entry.Id,
                differences.Count == 0,
                differences,
                differences.Count == 0 ? [] : Comparison.Causes(then, now)
            );
        }
        catch (CaseException refusal)
        {
            return new(
                decision.Entry.Id,
                false,
                [new("verdict", decision.Entry.Verdict, null)],
                [$"The case is now refused. {refusal.Message}"]
            );
        }
    }

    private Outcome Decide(Decision decision, bool findsCures) =>
        Outcome.Of(
            new Consultant(known).Consult(
                decision.Entry.Kind,
                decision.Answer.Input with
                {
                    Measured = decision.Answer.Results.Signal,
                },
                findsCures
            ),
            version
        );

    [GeneratedRegex(
        @"^(verdict|results\.([ab]\.|supports\.\d+\.bearing\.)?(family|fault|zone|modes\.0\.id|diagnosis\.urgency|arrangement|bearing\.(maker|designation)|order_designation|liner\.id|lubrication\.(method|product)|seals\.choice|fits\.(shaft|housing)))$"
    )]
    private static partial Regex Decisive();
}
