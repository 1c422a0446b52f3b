using System.Text.RegularExpressions;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;

namespace BearingAdvisor.Auditing;

/// <summary>Puts recorded cases to one knowledge base.</summary>
internal sealed partial class Replayer(KnowledgeBase known)
{
    private const int PageSize = 200;

    private readonly KnowledgeVersion version = KnowledgeVersion.Of(known);

    public Replay Against(Decision decision)
    {
        try
        {
            var then = Outcome.Of(decision);
            var results = decision.Answer.Results;
            var now = Decide(decision, findsCures: (results.Cures ?? results.Unknowns) is not null);
            var decisiveFirst = Comparison.Differences(then, now).OrderByDescending(IsDecisive);
            return Explained(decision, then, now, [.. decisiveFirst]);
        }
        catch (CaseException refusal)
        {
            return NowRefused(decision, refusal);
        }
    }

    /// <summary>
    /// Sets the proposal against today's answer, not the recorded one, so that only its own effect shows.
    /// </summary>
    public Impact ImpactOf(Replayer proposed, AuditLog log, AuditFilter filter)
    {
        List<Replay> flips = [];
        List<string> refused = [];
        var count = 0;
        foreach (var decision in Decisions(log, filter))
        {
            count++;
            try
            {
                var today = Decide(decision, findsCures: false);
                var replay = proposed.DecisiveChanges(decision, today);
                if (!replay.Same)
                {
                    flips.Add(replay);
                }
            }
            catch (CaseException)
            {
                refused.Add(decision.Entry.Id);
            }
        }

        return new(count, flips, refused);
    }

    private static IEnumerable<Decision> Decisions(AuditLog log, AuditFilter filter)
    {
        var page = log.List(filter, PageSize);
        while (page.Count > 0)
        {
            foreach (var entry in page)
            {
                yield return log.Find(entry.Id);
            }

            page = log.List(filter, PageSize, beforeSeq: page[^1].Seq);
        }
    }

    private static Replay Explained(Decision decision, Outcome then, Outcome now, List<Difference> differences)
    {
        var isSame = differences.Count == 0;
        return new(decision.Entry.Id, isSame, differences, isSame ? [] : ChangeCauses.Between(then, now));
    }

    private static Replay NowRefused(Decision decision, CaseException refusal)
    {
        Difference lostVerdict = new("verdict", decision.Entry.Verdict, null);
        return new(decision.Entry.Id, Same: false, [lostVerdict], [$"The case is now refused. {refusal.Message}"]);
    }

    private static bool IsDecisive(Difference difference) => DecisivePath().IsMatch(difference.Path);

    // The verdict and what was chosen, of the whole answer or of one support.
    [GeneratedRegex(
        """
            ^(verdict | results\. ([ab]\. | supports\.\d+\.bearing\.)? (
                family | fault | zone | modes\.0\.id | diagnosis\.urgency | arrangement | bearing\.(maker|designation)
                | order_designation | liner\.id | lubrication\.(method|product) | seals\.choice | fits\.(shaft|housing)
                | alarms\.state
            ))$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex DecisivePath();

    private Replay DecisiveChanges(Decision decision, Outcome today)
    {
        try
        {
            var now = Decide(decision, findsCures: false);
            return Explained(decision, today, now, Comparison.Differences(today, now).FindAll(IsDecisive));
        }
        catch (CaseException refusal)
        {
            return NowRefused(decision, refusal);
        }
    }

    private Outcome Decide(Decision decision, bool findsCures)
    {
        // Neither a recording nor a table of readings is kept, so the figures that were taken from it stand in.
        var results = decision.Answer.Results;
        var seat = decision.Answer.Input with { Measured = results.Signal, Trended = results.Trend };
        var answer = new Consultant(known).Consult(decision.Entry.Kind, seat, findsCures);
        return Outcome.Of(answer, version);
    }
}
