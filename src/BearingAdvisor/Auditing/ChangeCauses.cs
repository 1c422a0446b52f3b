using System.Text.Json;
using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;
using Figures = System.Collections.Generic.Dictionary<string, System.Text.Json.JsonElement>;

namespace BearingAdvisor.Auditing;

/// <summary>Why two answers to one case differ: the rules, figures and tables that changed between them.</summary>
internal static class ChangeCauses
{
    public static List<string> Between(Outcome then, Outcome now)
    {
        List<string> causes = [.. ChangedRules(then, now), .. ChangedFigures(then, now)];
        var tables = ChangedTables(then.Knowledge, now.Knowledge);
        if (tables.Count > 0)
        {
            causes.Add($"These catalogue files have changed: {Wording.Of(tables)}.");
        }

        if (causes.Count == 0)
        {
            causes.Add(
                "No rule or figure on record has changed, which leaves the program's own formulas: "
                    + $"it was {then.Program} and is {now.Program}."
            );
        }

        return causes;
    }

    private static List<string> ChangedTables(KnowledgeVersion then, KnowledgeVersion now) =>
        [.. now.Tables.Keys.Where(table => then.Tables.GetValueOrDefault(table) != now.Tables[table])];

    private static IEnumerable<string> ChangedRules(Outcome then, Outcome now)
    {
        var ids = RulesUsed(then).Union(RulesUsed(now));
        return ids.Select(id => ChangeOf(then.Knowledge.Rule(id), now.Knowledge.Rule(id))).OfType<string>();
    }

    /// <summary>The rules in the trace, and those that spoke for or against a candidate.</summary>
    private static IEnumerable<string> RulesUsed(Outcome side)
    {
        var trace = side.Answer.GetProperty("trace").EnumerateArray();
        var fired = trace.Select(step => step.GetProperty("rule").GetString());
        var grounds = side.Scopes.SelectMany(scope => scope.Weighed).SelectMany(candidate => candidate.Grounds);
        return fired.Concat(grounds.Select(ground => ground.Rule)).OfType<string>();
    }

    private static string? ChangeOf(RuleDescription? old, RuleDescription? current)
    {
        if (current is null)
        {
            return old is null ? null : $"The rule {old.Id} ({old.File}) is gone or switched off.";
        }

        if (old is null)
        {
            return $"The rule {current.Id} is new ({current.File}): {Quote(Clauses(current))}.";
        }

        var before = ClausesWithPriority(old);
        var after = ClausesWithPriority(current);
        if (before.SequenceEqual(after))
        {
            return null;
        }

        return $"The rule {current.Id} ({current.File}) has {Quote(after.Except(before))} "
            + $"where it had {Quote(before.Except(after))}.";
    }

    private static string[] Clauses(RuleDescription rule) =>
        [.. rule.When.Select(test => "when " + test), .. rule.Then.Select(outcome => "then " + outcome)];

    private static string[] ClausesWithPriority(RuleDescription rule) =>
        [.. Clauses(rule), $"priority {rule.Priority}"];

    private static string Quote(IEnumerable<string> clauses) => $"\"{string.Join("; ", clauses)}\"";

    private static IEnumerable<string> ChangedFigures(Outcome then, Outcome now)
    {
        var before = RowsUsed(then);
        var after = RowsUsed(now);
        foreach (var row in before.Keys.Intersect(after.Keys))
        {
            foreach (var figure in Comparison.Differences(before[row], after[row]))
            {
                yield return $"The catalogue's {figure.Path.TrimStart('.')} of {row} "
                    + $"was {figure.Then ?? "unknown"} and is {figure.Now ?? "unknown"}.";
            }
        }
    }

    /// <summary>By name, the figures of each catalogue row that was used.</summary>
    private static Dictionary<string, Figures> RowsUsed(Outcome side)
    {
        Dictionary<string, Figures> rows = [];
        foreach (var candidate in side.Scopes.SelectMany(scope => scope.Weighed))
        {
            if (candidate.Bearing is not null)
            {
                rows.TryAdd(candidate.Name, FiguresOf(candidate.Bearing));
            }
        }

        foreach (var scope in side.Scopes)
        {
            foreach (var fact in scope.Values.GroupBy(value => value.Key.Split('.')[0]))
            {
                if (side.Knowledge.Origins.GetValueOrDefault(fact.Key) == "catalogue")
                {
                    var fields = fact.ToDictionary(value => value.Key[(fact.Key.Length + 1)..], value => value.Value);
                    rows.TryAdd(NameOfRow(scope, fact.Key), FiguresOf(fields));
                }
            }
        }

        return rows;
    }

    private static string NameOfRow(Scope scope, string fact)
    {
        if (scope.Text(fact + ".name") is { } name)
        {
            return name;
        }

        var bearing = $"{scope.Text("bearing.maker")} {scope.Text("bearing.designation")}";
        return fact == "limits" ? $"the type of {bearing}" : bearing;
    }

    private static Figures FiguresOf(object row)
    {
        Figures leaves = [];
        Comparison.Flatten("", JsonElement.Parse(AnswerJson.Write(row)), leaves);
        return leaves.Where(leaf => leaf.Value.ValueKind == JsonValueKind.Number).ToDictionary();
    }
}
