namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Which rule NRules fired next, by which rules had matched until then.</summary>
/// <param name="probe">All that the network can see of the rules that may fire.</param>
internal sealed class AgendaTree(OutcomeProbe probe, Network network)
{
    private readonly Turn root = new([], null, probe);

    /// <summary>False, with the findings half made, if the outcomes lead off every known path.</summary>
    public bool TryFollow(Findings findings)
    {
        Span<ulong> room = stackalloc ulong[probe.Words];
        var turn = root;
        while (true)
        {
            turn = turn.After(turn.Probe.Outcomes(findings, room));
            if (turn is null)
            {
                return false;
            }

            if (turn.Rule is null)
            {
                return true;
            }

            turn.Rule.Fire(findings, null);
        }
    }

    /// <summary>Runs a session on the findings, and records the path that it takes.</summary>
    /// <returns>How many turns were new.</returns>
    public int Learn(Findings findings)
    {
        var turn = root;
        var outcomes = OutcomesAfter(root, findings);
        var added = 0;
        void Record(IRule? rule)
        {
            var next = turn.After(outcomes);
            if (next is null)
            {
                next = new(outcomes, rule, rule is null ? probe : probe.ChangedBy(rule));
                turn.Add(next);
                added++;
            }

            turn = next;
        }

        findings.Watcher = rule =>
        {
            Record(rule);
            outcomes = OutcomesAfter(turn, findings);
        };
        network.Fire(findings);
        findings.Watcher = null;
        Record(null);
        return added;
    }

    private static ulong[] OutcomesAfter(Turn turn, Findings findings) =>
        turn.Probe.Outcomes(findings, new ulong[turn.Probe.Words]).ToArray();

    /// <param name="outcomes">What the probe of the turn before had found.</param>
    /// <param name="rule">The rule that fires; null where the agenda is empty.</param>
    /// <param name="probe">What to look at once it has fired.</param>
    private sealed class Turn(ulong[] outcomes, IRule? rule, OutcomeProbe probe)
    {
        // Most turns have one follower. If two threads add one at once, the one that is lost is learnt again.
        private Turn[] followers = [];

        public IRule? Rule => rule;

        public OutcomeProbe Probe => probe;

        private ulong[] Outcomes => outcomes;

        public void Add(Turn follower) => followers = [.. followers, follower];

        public Turn? After(ReadOnlySpan<ulong> found)
        {
            foreach (var follower in followers)
            {
                if (found.SequenceEqual(follower.Outcomes))
                {
                    return follower;
                }
            }

            return null;
        }
    }
}
