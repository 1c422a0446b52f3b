using BearingAdvisor.Reasoning.Engine;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Works the house rules into a book's stages, and notes in the book what is wrong with them.</summary>
internal sealed class RuleMerger(RuleBook book)
{
    private readonly Dictionary<string, IRule> builtIn = book.All.ToDictionary(rule => rule.Id);
    private readonly Dictionary<string, string> placeOfId = [];

    public void Merge()
    {
        SwitchOffRules();
        var added = ReplaceOrCollectRules();
        List<FileRule> builtInFromFiles = [.. builtIn.Values.OfType<FileRule>()];
        var guards = BanGuard.For(book.House.Rules, builtInFromFiles);
        if (OrderOrReportCircle([.. added, .. guards]) is not { } ordered)
        {
            return;
        }

        var placement = new Placement(book);
        foreach (var rule in ordered.Cast<FileRule>())
        {
            placement.Place(rule);
        }

        foreach (var rule in book.House.Rules.Where(rule => book.Replaced.Contains(rule.Id)))
        {
            placement.CheckReplacement(rule, StagesOf(rule.Id)[0]);
        }

        // A circle may also run through built-in rules, which shows only now that they share a stage.
        foreach (var stage in book.ChangedStages)
        {
            OrderOrReportCircle(book.RulesOf(stage));
        }

        book.Problems.AddRange(new RuleTypes(book.All).Mismatches(book.House.Rules));
        book.Problems.AddRange(book.House.Rules.SelectMany(new KnownWords(builtInFromFiles).Strangers));
    }

    private void SwitchOffRules()
    {
        foreach (var off in book.House.SwitchedOff)
        {
            if (Admit(off.Id, off.Place, mustExist: true))
            {
                StagesOf(off.Id).ForEach(stage => book.Edit(stage).Remove(builtIn[off.Id]));
            }
        }
    }

    /// <summary>Returns the rules that replace none, and so have yet to be placed.</summary>
    private List<FileRule> ReplaceOrCollectRules()
    {
        List<FileRule> added = [];
        foreach (var rule in book.House.Rules)
        {
            if (!Admit(rule.Id, rule.Place, mustExist: false))
            {
                continue;
            }

            if (builtIn.GetValueOrDefault(rule.Id) is FileRule old)
            {
                Replace(old, rule);
            }
            else
            {
                var priority = rule.StatesPriority ? rule.Priority : RuleBook.HousePriority;
                added.Add(rule with { Priority = priority, IsHouse = true, Binds = true });
            }
        }

        return added;
    }

    private bool Admit(string id, string place, bool mustExist)
    {
        var problem = placeOfId.TryAdd(id, place)
            ? WhyUnusable(id, mustExist)
            : $"The id {id} is already used at {placeOfId[id]}. Rename one of the two.";
        if (problem is not null)
        {
            book.Problems.Add(new(place, problem));
        }

        return problem is null;
    }

    private string? WhyUnusable(string id, bool mustExist) =>
        builtIn.GetValueOrDefault(id) switch
        {
            null when mustExist =>
                $"There is no built-in rule {id} to switch off.{Nearest.Suggest(id, builtIn.Keys, 1)}",
            null or FileRule => null,
            _ => $"{id} is a formula, which cannot be replaced or switched off.",
        };

    private void Replace(FileRule old, FileRule own)
    {
        var priority = own.StatesPriority ? own.Priority : old.Priority;
        var replacement = own with { Priority = priority, IsHouse = true, Binds = own.StatesPriority };
        foreach (var rules in StagesOf(old.Id).Select(book.Edit))
        {
            rules[rules.IndexOf(old)] = replacement;
        }

        book.Replaced.Add(own.Id);
    }

    private List<IRule>? OrderOrReportCircle(IReadOnlyList<IRule> rules)
    {
        try
        {
            return FiringOrder.Of(rules);
        }
        catch (CircularRuleException fault)
        {
            var culprit = book.House.Rules.First(rule => fault.Circle.Contains(rule.Id));
            book.Problems.Add(new(culprit.Place, fault.Message + " Let one of them conclude on a topic of its own."));
            return null;
        }
    }

    // A stage that stands in for another shares some of its rules.
    private List<Stage> StagesOf(string id) => [.. book.Stages.Where(stage => stage.Rules.Any(rule => rule.Id == id))];
}
