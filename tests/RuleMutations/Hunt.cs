using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Tests;
using BearingAdvisor.Tests.Rules.Runner;

namespace RuleMutations;

internal enum Catch
{
    InAnswer,
    InTraceOnly,
    Missed,
}

/// <summary>Looks for a trial that fails once a changed rule has replaced the built-in one.</summary>
internal static class Hunt
{
    private static readonly ILookup<string?, Trial> TrialsByRule = RuleCases.Trials.ToLookup(trial => trial.Rule);

    public static List<FileRule> Rules { get; } =
    [.. Stages.All.SelectMany(stage => stage.Rules).Distinct().OfType<FileRule>()];

    public static Catch For(Mutation mutation)
    {
        var changed = Replacing(mutation.Changed);
        var unchanged = new Lazy<KnowledgeBase>(() => Replacing(mutation.Original));
        foreach (var trial in TrialsOf(mutation.Original))
        {
            var result = trial.Run(changed);

            // A trial that also fails with the rule replaced by itself has caught nothing.
            if (result.Misses.Any() && !trial.Run(unchanged.Value).Misses.Any())
            {
                return result.MissesInAnswer.Count > 0 ? Catch.InAnswer : Catch.InTraceOnly;
            }
        }

        return Catch.Missed;
    }

    // Only the cases of the rule, and of the rules that read what it concludes. To run all would take too long.
    private static IEnumerable<Trial> TrialsOf(FileRule rule)
    {
        var readers = Rules.Where(reader => reader.Reads.Intersect(rule.Writes).Any());
        var own = TrialsByRule[rule.Id].OrderBy(trial => trial.Expectations.IsEmpty);
        return own.Concat(readers.SelectMany(reader => TrialsByRule[reader.Id]));
    }

    private static KnowledgeBase Replacing(FileRule rule)
    {
        RuleFile house = new();
        house.Rules.Add(rule);
        return new(Bench.Advisor.Catalog, new(Stages.All, Facts.Vocabulary, house));
    }
}
