using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>Counts what the verdicts of a list do not show.</summary>
internal sealed class Caveats(RuleFile house)
{
    private readonly SortedDictionary<string, int> houseRules = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, int> notCounted = new(StringComparer.Ordinal);

    public int Advised { get; private set; }

    public int TakenFor { get; private set; }

    public void Add(RowOutcome outcome)
    {
        Advised += outcome.IsAdvised ? 1 : 0;
        TakenFor += outcome.IsTakenForAnother ? 1 : 0;
        Count(houseRules, outcome.HouseRules.Select(rule => rule.Id).Distinct());
        Count(notCounted, outcome.NotCounted);
    }

    public IEnumerable<string> InWords()
    {
        if (Advised > 0)
        {
            yield return $"{Advised} of the rows named no bearing: "
                + "there the verdict is that of the bearing advised, not of one installed.";
        }

        if (TakenFor > 0)
        {
            yield return $"In {Rows(TakenFor)} the bearing checked may differ from the one named; "
                + "see the column taken_for.";
        }

        foreach (var (rule, count) in houseRules)
        {
            yield return $"House rule {rule} took effect in {Rows(count)}; see the column house_rules.";
        }

        foreach (var off in house.SwitchedOff)
        {
            yield return $"A house rule switches off {off.Id}: {off.Because}";
        }

        foreach (var (header, count) in notCounted)
        {
            yield return $"{header} did not count in {Rows(count)}; see the column not_counted.";
        }
    }

    private static string Rows(int count) => count == 1 ? "1 row" : $"{count} rows";

    private static void Count(SortedDictionary<string, int> counts, IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            counts[name] = counts.GetValueOrDefault(name) + 1;
        }
    }
}
