using System.Runtime.CompilerServices;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Knowledge;

/// <summary>Says in an answer what the house rules did to it, so that nobody needs the trace to learn of it.</summary>
internal sealed class HouseNotices(KnowledgeBase known)
{
    // Looked for once for each book of rules, not for each row of a list.
    private static readonly ConditionalWeakTable<RuleBook, List<RuleProblem>> Strays = [];

    public Answer AddTo(Answer answer)
    {
        if (!known.Rules.IsChanged)
        {
            return answer;
        }

        List<TraceStep> steps = [.. answer.Trace.Where(step => step.Support != "compared")];
        var reasons = steps
            .Where(step => TookEffect(step, steps) && !IsSaid(step, answer))
            .Select(step => $"House rule {step.Rule}: {step.Because}");
        var conflicts = steps.Select(step => Conflict(step, steps)).OfType<string>();
        var strays = StrayValues().Select(stray => $"House rule {stray.Message} See {stray.Place}.");
        return answer with
        {
            Noted = [.. answer.Noted, .. reasons.Concat(conflicts).Concat(strays).Distinct()],
            Assumed = [.. answer.Assumed, .. Departures()],
        };
    }

    private static bool IsSaid(TraceStep step, Answer answer) =>
        answer.Checks.Any(check => check.Rule == step.Rule)
        || answer.Why.Concat(answer.Noted).Concat(answer.Assumed).Any(said => said.Rule == step.Rule);

    private static bool SoftensCheck(TraceStep winner, TraceStep loser) =>
        loser
            .Concluded.Where(topic => topic.Key.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal))
            .Any(check =>
                winner.Concluded.TryGetValue(check.Key, out var kept)
                && Wording.Parse<Verdict>(kept) < Wording.Parse<Verdict>(check.Value)
            );

    /// <summary>House rules that test for a value which never comes up, and so fire always or never.</summary>
    private List<RuleProblem> StrayValues() =>
        known.Rules.House.Rules.Count == 0
            ? []
            : Strays.GetValue(known.Rules, _ => [.. RuleCheck.Lint(known).StrayValues()]);

    // A ban has an effect only where something that it bans came up.
    private bool TookEffect(TraceStep step, List<TraceStep> steps)
    {
        var rule = known.Rules.House.Rules.Find(own => own.Id == step.Rule);
        if (rule is null || step.OverruledBy is not null)
        {
            return false;
        }

        var onlyBans = Array.TrueForAll(rule.Then, outcome => outcome.Value is Ban);
        return !onlyBans || steps.Exists(other => other.OverruledBy == step.Rule);
    }

    /// <summary>A house rule, a breached check and what the user asked for must not vanish unsaid.</summary>
    private string? Conflict(TraceStep loser, List<TraceStep> steps)
    {
        if (loser.OverruledBy is not { } by || by == loser.Rule)
        {
            return null;
        }

        if (!known.Rules.IsHouse(by))
        {
            return known.Rules.IsHouse(loser.Rule)
                ? $"House rule {loser.Rule} is overruled by {by}. It says: {loser.Because}"
                : null;
        }

        var winners = steps.Where(step => step.Rule == by && (step.Support ?? loser.Support) == loser.Support);
        if (winners.Any(winner => SoftensCheck(winner, loser)))
        {
            return $"House rule {by} overrules the stricter {loser.Rule}, which says: {loser.Because}";
        }

        return FollowsInput(loser.Rule) ? $"House rule {by} overrules what you gave. {loser.Because}" : null;
    }

    private bool FollowsInput(string id)
    {
        if (known.Rules.All.FirstOrDefault(rule => rule.Id == id) is not FileRule overruled)
        {
            return false;
        }

        var copiesCase = overruled.Then.Any(outcome => (outcome.Value as Field)?.FactType == typeof(BearingCase));

        // Only a lubricant that the user named can revise the method, as any other was chosen to suit it.
        var followsLubricant =
            overruled.Writes.Contains("lubrication.method") && overruled.Reads.Contains(nameof(Storage.Lubricant));
        return copiesCase || followsLubricant;
    }

    // A pass under fewer checks than usual must say so.
    private IEnumerable<string> Departures()
    {
        foreach (var off in known.Rules.House.SwitchedOff)
        {
            yield return $"A house rule switches off {off.Id}: {off.Because}";
        }

        if (known.Rules.Replaced.Count > 0)
        {
            yield return $"House rules replace {Wording.Of(known.Rules.Replaced)}.";
        }
    }
}
