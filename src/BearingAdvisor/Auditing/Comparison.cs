using System.Text.Json;
using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>One side of a comparison: an answer and all that it rested on.</summary>
internal sealed record Outcome(JsonElement Answer, List<Scope> Scopes, KnowledgeVersion Knowledge, string Program)
{
    public static Outcome Of(Decision decision) =>
        new(decision.AnswerElement, decision.Scopes, decision.Knowledge, decision.Program);

    public static Outcome Of(Answer answer, KnowledgeVersion knowledge) =>
        new(JsonElement.Parse(answer.ToJson()), answer.Evidence(), knowledge, Recorder.Program);
}

/// <summary>What differs between two answers to one case, and why.</summary>
internal static class Comparison
{
    // Another processor may round a power differently.
    private const double Rounding = 1e-9;

    public static List<Difference> Differences(Outcome then, Outcome now) =>
        Differences(Decided(then.Answer), Decided(now.Answer));

    public static List<string> Causes(Outcome then, Outcome now)
    {
        List<string> causes = [.. ChangedRules(then, now), .. ChangedFigures(then, now)];
        var tables = now
            .Knowledge.Tables.Where(table => then.Knowledge.Tables.GetValueOrDefault(table.Key) != table.Value)
            .Select(table => table.Key)
            .ToList();
        causes.AddRange(tables.Count > 0 ? [$"These catalogue files have changed: {Wording.Of(tables)}."] : []);
        return causes.Count > 0
            ? causes
            :
            [
                $"No rule or figure on record has changed, which leaves the program's own formulas: it was {then.Program} and is {now.Program}.",
            ];
    }

    private static Dictionary<string, JsonElement> Decided(JsonElement answer)
    {
        Dictionary<string, JsonElement> leaves = [];
        foreach (var part in answer.EnumerateObject().Where(part => part.Name is "verdict" or "results" or "checks"))
        {
            Flatten(part.Name, part.Value, leaves);
        }

        return leaves;
    }

    // Checks are matched by id, and their wording is no part of the decision.
    private static void Flatten(string path, JsonElement node, Dictionary<string, JsonElement> leaves)
    {
        var children = node.ValueKind switch
        {
            JsonValueKind.Object => node.EnumerateObject()
                .Where(member => member.Name is not ("because" or "margin" or "input"))
                .Select(member => (member.Name, member.Value)),
            JsonValueKind.Array => node.EnumerateArray()
                .Select((item, i) => (path == "checks" ? item.GetProperty("id").ToString() : $"{i}", item)),
            _ => null,
        };
        if (children is null)
        {
            leaves[path] = node;
        }

        foreach (var (name, child) in children ?? [])
        {
            Flatten($"{path}.{name}", child, leaves);
        }
    }

    private static List<Difference> Differences(
        Dictionary<string, JsonElement> then,
        Dictionary<string, JsonElement> now
    )
    {
        static bool Equal(JsonElement left, JsonElement right) =>
            left.ValueKind == JsonValueKind.Number && right.ValueKind == JsonValueKind.Number
                ? Math.Abs(left.GetDouble() - right.GetDouble()) <= Rounding * Math.Abs(left.GetDouble())
                : left.ToString() == right.ToString();
        static string? Text(JsonElement value) => value.ValueKind == JsonValueKind.Undefined ? null : value.ToString();
        return
        [
            .. then
                .Keys.Union(now.Keys)
                .Where(path => !Equal(then.GetValueOrDefault(path), now.GetValueOrDefault(path)))
                .Select(path => new Difference(
                    path,
                    Text(then.GetValueOrDefault(path)),
                    Text(now.GetValueOrDefault(path))
                )),
        ];
    }

    private static IEnumerable<string> ChangedRules(Outcome then, Outcome now)
    {
        static IEnumerable<string?> Used(Outcome side) =>
            side
                .Answer.GetProperty("trace")
                .EnumerateArray()
                .Select(step => step.GetProperty("rule").GetString())
                .Concat(
                    side.Scopes.SelectMany(scope => scope.Weighed)
                        .SelectMany(one => one.Grounds)
                        .Select(ground => ground.Rule)
                );
        static string[] Clauses(RuleDescription rule) =>
            [
                .. rule.When.Select(test => "when " + test),
                .. rule.Then.Select(outcome => "then " + outcome),
                $"priority {rule.Priority}",
            ];
        static string Quote(IEnumerable<string> clauses) => $"\"{string.Join("; ", clauses)}\"";
        return Used(then)
            .Union(Used(now))
            .OfType<string>()
            .Select(id =>
                (then.Knowledge.Rule(id), now.Knowledge.Rule(id)) switch
                {
                    (null, { } added) => $"The rule {id} is new ({added.File}): {Quote(Clauses(added).SkipLast(1))}.",
                    ({ } removed, null) => $"The rule {id} ({removed.File}) is gone or switched off.",
                    ({ } old, { } current) when !Clauses(old).SequenceEqual(Clauses(current)) =>
                        $"The rule {id} ({current.File}) has {Quote(Clauses(current).Except(Clauses(old)))} where it had {Quote(Clauses(old).Except(Clauses(current)))}.",
                    _ => null,
                }
            )
            .OfType<string>();
    }

    private static IEnumerable<string> ChangedFigures(Outcome then, Outcome now)
    {
        var (before, after) = (Rows(then), Rows(now));
        return before
            .Keys.Intersect(after.Keys)
            .SelectMany(row =>
                Differences(before[row], after[row])
                    .Select(figure =>
                        $"The catalogue's {figure.Path.TrimStart('.')} of {row} was {figure.Then ?? "unknown"} and is {figure.Now ?? "unknown"}."
                    )
            );
    }

    /// <summary>By name, the figures of each catalogue row that was used.</summary>
    private static Dictionary<string, Dictionary<string, JsonElement>> Rows(Outcome side)
    {
        var shown = side.Scopes.SelectMany(scope =>
            scope
                .Values.GroupBy(value => value.Key.Split('.')[0])
                .Where(fact => side.Knowledge.Origins.GetValueOrDefault(fact.Key) == "catalogue")
                .Select(fact =>
                    (
                        Name: scope.Values.GetValueOrDefault(fact.Key + ".name") as string
                            ?? $"{(fact.Key == "limits" ? "the type of " : "")}{scope.Values.GetValueOrDefault("bearing.maker")} {scope.Values.GetValueOrDefault("bearing.designation")}",
                        Row: (object)
                            fact.ToDictionary(value => value.Key[(fact.Key.Length + 1)..], value => value.Value)
                    )
                )
        );
        var weighed = side
            .Scopes.SelectMany(scope => scope.Weighed)
            .Where(one => one.Bearing is not null)
            .Select(one => (one.Name, Row: (object)one.Bearing!));
        return weighed
            .Concat(shown)
            .DistinctBy(row => row.Name)
            .ToDictionary(
                row => row.Name,
                row =>
                {
                    Dictionary<string, JsonElement> figures = [];
                    Flatten("", JsonElement.Parse(AnswerJson.Write(row.Row)), figures);
                    return figures.Where(figure => figure.Value.ValueKind == JsonValueKind.Number).ToDictionary();
                }
            );
    }
}
