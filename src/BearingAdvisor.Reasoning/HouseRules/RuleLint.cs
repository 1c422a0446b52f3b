using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Finds rules that are well formed and yet probably not what was meant.</summary>
/// <param name="valuesOf">The values that a field can take where its type does not say, as with a maker's name; else null.</param>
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
        [
            .. StrayValues(),
            .. rules.SelectMany(NeverPrevails),
            .. Unread(),
            .. book.Stages.SelectMany(RangeTables).SelectMany(GapsAndOverlaps).Distinct(),
        ];

    /// <summary>Tests for what a name never is. A built-in rule that a house rule leaves idle is no fault.</summary>
    public IEnumerable<RuleProblem> StrayValues() =>
        rules.Where(rule => rule.IsHouse || !book.IsChanged).SelectMany(NeverFires);

    private static RuleProblem Warn(FileRule rule, string message) => new(rule.Place, message, IsError: false);

    private static string Key(Condition condition) => $"{condition.Field.Name}: {condition.Text}";

    private static bool Implies(IEnumerable<Condition> stricter, IEnumerable<Condition> looser) =>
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
            var noValuePasses =
                !condition.HoldsWhenAbsent && values?.Append(words).Any(value => condition.Test(value, null)) == false;
            var isOutOfRange = rangeOf(field) is { } range && condition.Interval?.Intersect(range).IsEmpty == true;
            if (noValuePasses || isOutOfRange)
            {
                yield return Warn(rule, $"{rule.Id} can never fire: {field.Name} is never {condition.Text}.{hint}");
            }
            else if (stray is not null)
            {
                yield return Warn(rule, $"{rule.Id} names {stray}, which {field.Name} never is.{hint}");
            }
        }
    }

    private IEnumerable<RuleProblem> NeverPrevails(FileRule rule) =>
        book
            .Stages.Where(stage => book.RulesOf(stage).Contains(rule))
            .SelectMany(RivalsIn)
            .Where(rival => AlwaysOverrules(rival, rule))
            .Take(1)
            .Select(rival =>
                Warn(
                    rule.IsHouse ? rule : rival,
                    $"{rule.Id} never prevails: {rival.Id} overrules it whenever it fires."
                )
            );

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
        var known = book
            .Stages.SelectMany(stage => stage.Rules)
            .SelectMany(rule => rule.Writes)
            .Concat(book.All.SelectMany(rule => rule.Reads))
            .ToHashSet();
        return book.House.Rules.SelectMany(rule =>
            rule.Writes.Where(topic =>
                    !known.Contains(topic)
                    && topic is not ("rank.house" or "lubricant_rank.house")
                    && topic.Split('.')
                        is not ["check" or "note" or "mounting" or "assumed" or "sign" or "weigh", _, ..]
                )
                .Select(topic =>
                    Warn(
                        rule,
                        $"Nothing reads {topic}, so {rule.Id} has no effect through it.{Nearest.Suggest(topic, known.Append("rank.house").Append("lubricant_rank.house"), 1)}"
                    )
                )
        );
    }

    /// <summary>Rules that conclude on one topic from ranges of one field, and agree in their other conditions.</summary>
    private IEnumerable<List<Row>> RangeTables(Stage stage) =>
        book.RulesOf(stage)
            .OfType<FileRule>()
            .Where(rule => !rule.BannedTopics.Any())
            .SelectMany(rule =>
                rule.When.SelectMany(test =>
                    test.Interval is { } range
                        ? rule.Then.Select(outcome => new Row(
                            rule,
                            test,
                            range,
                            outcome.Key,
                            Wording.Of(outcome.Value)
                        ))
                        : []
                )
            )
            .GroupBy(row =>
                $"{row.Topic} {row.Test.Field.Name} {string.Join(' ', row.Others.Select(Key).Order(StringComparer.Ordinal))}"
            )
            .Select(table => table.OrderBy(row => row.Range.Low).ThenBy(row => !row.Range.HasLow).ToList());

    private IEnumerable<RuleProblem> GapsAndOverlaps(List<Row> table)
    {
        var reach = table[0];

        // Between a rule for too little and one for too much, no caution, or no sign, is just what is meant.
        var hasFallback =
            reach.Topic.Split('.')[0] is "check" or "note" or "sign" or "excluded" or "unsuitable"
            || rules.Exists(rule => rule.Writes.Contains(reach.Topic) && Implies(reach.Others, rule.When));
        foreach (var (index, row) in table.Index().Skip(1))
        {
            if (!hasFallback && reach.Range.GapBefore(row.Range) is { IsEmpty: false } gap)
            {
                yield return Warn(
                    row.Rule,
                    $"Gap: no rule concludes {row.Topic} when {row.Test.Field.Name} is {gap}, between {reach.Rule.Id} and {row.Rule.Id}."
                );
            }

            if (
                table
                    .Take(index)
                    .FirstOrDefault(other =>
                        other.Rule.Priority == row.Rule.Priority
                        && other.Value != row.Value
                        && !other.Range.Intersect(row.Range).IsEmpty
                    ) is
                { } rival
            )
            {
                yield return Warn(
                    row.Rule,
                    $"Overlap: {rival.Rule.Id} and {row.Rule.Id} disagree on {row.Topic}, at equal priority, when {row.Test.Field.Name} is {rival.Range.Intersect(row.Range)}."
                );
            }

            reach =
                row.Range.High > reach.Range.High || (row.Range.High == reach.Range.High && row.Range.HasHigh)
                    ? row
                    : reach;
        }
    }

    private sealed record Row(FileRule Rule, Condition Test, Interval Range, string Topic, string Value)
    {
        public IEnumerable<Condition> Others => Rule.When.Where(condition => condition != Test);
    }
}
