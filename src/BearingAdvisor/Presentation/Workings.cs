using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation;

/// <summary>
/// Each calculation of a recorded decision, to be followed by hand. Nothing is worked out again: every number is the
/// record's.
/// </summary>
internal static class Workings
{
    private const string FatigueRule = "strength.fatigue";

    public static List<Working> Of(Decision decision) =>
        [.. decision.Answer.Trace.Where(IsShown).Select(step => WorkingOf(step, decision))];

    private static bool IsShown(TraceStep step)
    {
        var isCalculation = step.File == "built in" || step.Rule == FatigueRule;

        // These scopes hold the search for a shaft's bearings, and the family that was not advised.
        var isPreliminary = step.Support?.StartsWith("choice", StringComparison.Ordinal) == true;
        var isComparison = step.Support == "compared";
        return isCalculation && !isPreliminary && !isComparison;
    }

    private static Working WorkingOf(TraceStep step, Decision decision)
    {
        var rule = decision.Knowledge.Rule(step.Rule);
        var values = decision.Scopes.Find(scope => scope.Support == step.Support)?.Values ?? [];
        var isFatigue = step.Rule == FatigueRule;
        var method = isFatigue ? "Fatigue at a section." : rule?.Because;
        var formulas = isFatigue ? Formulas.OfFatigue : Formulas.Of(step.Rule);
        var filled = formulas.Select(formula => Fill(formula, values)).OfType<string>().ToList();
        var numbers = filled.Count > 0 ? filled : FiguresRead(rule, values);
        return new(step.Support, step.Rule, method ?? "", numbers, step.Because, step.Source);
    }

    private static List<string> FiguresRead(RuleDescription? rule, Dictionary<string, object> values)
    {
        var names = (rule?.Reads ?? []).Where(name => values.GetValueOrDefault(name) is double);
        var figures = names.Select(name => $"{name} = {Wording.Of(values[name])}").ToList();
        return figures.Count > 0 ? [string.Join(", ", figures)] : [];
    }

    /// <summary>Null if the record lacks one of the formula's figures.</summary>
    private static string? Fill(string formula, Dictionary<string, object> values)
    {
        // Every second piece stood in braces.
        var pieces = formula.Split('{', '}');
        for (var i = 1; i < pieces.Length; i += 2)
        {
            if (FigureFor(pieces[i], values) is not { } figure)
            {
                return null;
            }

            pieces[i] = figure;
        }

        return string.Concat(pieces);
    }

    private static string? FigureFor(string placeholder, Dictionary<string, object> values)
    {
        var parts = placeholder.Split('?');
        var fallback = parts.ElementAtOrDefault(1);
        return values.TryGetValue(parts[0], out var value) ? Wording.Of(value) : fallback;
    }
}
