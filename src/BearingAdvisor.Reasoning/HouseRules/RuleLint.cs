using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Finds rules that are well formed and yet probably not what was meant.</summary>
/// <param name="valuesOf">
/// The values that a field can take where its type does not say, as with a maker's name; else null.
/// </param>
/// <param name="rangeOf">The numbers that a field is held to; else null.</param>
internal sealed class RuleLint(
    RuleBook book,
    Func<Field, IReadOnlyList<object>?> valuesOf,
    Func<Field, Interval?> rangeOf
)
{
    private readonly RuleTypes types = new(book.All);
    private readonly List<FileRule> rules = [.. book.All.OfType<FileRule>()];

    public IEnumerable<RuleProblem> Warnings() =>
        [.. StrayValues(), .. rules.SelectMany(NeverPrevails), .. Unread(), .. GapsAndOverlaps()];

    /// <summary>Tests for what a name never is. A built-in rule that a house rule leaves idle is no fault.</summary>
    public IEnumerable<RuleProblem> StrayValues() =>
        rules.Where(rule => rule.IsHouse || !book.IsChanged).SelectMany(NeverFires);

    internal static RuleProblem Warn(FileRule rule, string message) => new(rule.Place, message, IsError: false);

    internal static string Key(Condition condition) => $"{condition.Field.Name}: {condition.Text}";

    /// <summary>Every looser condition stands, word for word, among the stricter ones.</summary>
    internal static bool Implies(IEnumerable<Condition> stricter, IEnumerable<Condition> looser) =>
        !looser.Select(Key).Except(stricter.Select(Key)).Any();

    private IEnumerable<RuleProblem> NeverFires(FileRule rule)
    {
        foreach (var condition in rule.When.Where(condition => condition.Other is null))
        {
            var field = condition.Field;
            var values = valuesOf(field) ?? types.Values(field);
            var words = values?.OfType<string>().ToArray() ?? [];
            var holdsWords = values is not null && types.IsNumber(field) != true;
            var stray = holdsWords ? condition.Named.Except(words).FirstOrDefault() : null;
            var hint = stray is null ? "" : Nearest.Suggest(stray, words, 1);
            if (NoValuePasses(condition, values, words) || IsOutOfRange(condition))
            {
                yield return Warn(rule, $"{rule.Id} can never fire: {field.Name} is never {condition.Text}.{hint}");
            }
            else if (stray is not null)
            {
                yield return Warn(rule, $"{rule.Id} names {stray}, which {field.Name} never is.{hint}");
            }
        }
    }

    // The words are also tried together, since a field may hold a list of them.
    private static bool NoValuePasses(Condition condition, IReadOnlyList<object>? values, string[] words) =>
        !condition.HoldsWhenAbsent
        && values is not null
        && !values.Append(words).Any(value => condition.Test(value, null));

    private bool IsOutOfRange(Condition condition) =>
        rangeOf(condition.Field) is { } range && condition.Interval is { } tested && tested.Intersect(range).IsEmpty;

    private IEnumerable<RuleProblem> NeverPrevails(FileRule rule)
    {
        var rivals = book.Stages.Where(stage => book.RulesOf(stage).Contains(rule)).SelectMany(RivalsIn);
        if (rivals.FirstOrDefault(rival => AlwaysOverrules(rival, rule)) is { } winner)
        {
            var culprit = rule.IsHouse ? rule : winner;
            yield return Warn(culprit, $"{rule.Id} never prevails: {winner.Id} overrules it whenever it fires.");
        }
    }

    private IEnumerable<FileRule> RivalsIn(Stage stage) =>
        stage.Chain.SelectMany(earlier =>
            book.RulesOf(earlier).OfType<FileRule>().Where(rival => earlier == stage || rival.Binds)
        );

    // A copy concludes nothing when its value is unknown, and a ban has no rival.
    private static bool AlwaysOverrules(FileRule rival, FileRule rule) =>
        rival.Priority > rule.Priority
        && rule.Writes.All(rival.Writes.Contains)
        && Implies(rule.When, rival.When)
        && !rival.Then.Any(outcome => outcome.Value is Field or Ban)
        && !rule.BannedTopics.Any();

    // A misspelt topic is silently a new one, which nothing reads.
    private IEnumerable<RuleProblem> Unread()
    {
        var builtInTopics = book.Stages.SelectMany(stage => stage.Rules).SelectMany(rule => rule.Writes);
        var readTopics = book.All.SelectMany(rule => rule.Reads);
        var known = builtInTopics.Concat(readTopics).Concat(TopicFamilies.HouseRanks).ToHashSet();
        foreach (var rule in book.House.Rules)
        {
            foreach (
                var topic in rule.Writes.Where(topic => !known.Contains(topic) && !TopicFamilies.IsGathered(topic))
            )
            {
                var hint = Nearest.Suggest(topic, known, 1);
                yield return Warn(rule, $"Nothing reads {topic}, so {rule.Id} has no effect through it.{hint}");
            }
        }
    }

    private IEnumerable<RuleProblem> GapsAndOverlaps() =>
        book
            .Stages.SelectMany(stage => RangeTable.Among(book.RulesOf(stage).OfType<FileRule>()))
            .SelectMany(table => table.GapsAndOverlaps(rules))
            .Distinct();
}
