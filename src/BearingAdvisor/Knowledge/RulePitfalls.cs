using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Knowledge;

/// <summary>Finds house rules that are well formed, but do not do what their writer is likely to mean.</summary>
internal static class RulePitfalls
{
    public static IEnumerable<RuleProblem> Of(FileRule rule)
    {
        var messages = SkippedChecks(rule).Concat(UnitMismatches(rule).OfType<string>());
        return messages.Select(message => new RuleProblem(rule.Place, message, IsError: false));
    }

    private static IEnumerable<string> SkippedChecks(FileRule rule)
    {
        var isCheck = rule.Writes.Any(topic => topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal));
        if (!isCheck)
        {
            yield break;
        }

        foreach (var field in rule.Tested.Where(IsKnownToOneConsultation))
        {
            yield return $"{field.Name} is known in only one of advise and check, so the other would skip this check. "
                + "Test a field of the bearing, such as bearing.d_mm or bearing.designation.";
        }
    }

    private static bool IsKnownToOneConsultation(Field field)
    {
        var isOfAdvice = field.Name.Split('.')[0] is "seat" or "choice";
        return isOfAdvice || field.Name is "duty.bore_mm" or "duty.bearing" or "duty.designation";
    }

    private static IEnumerable<string?> UnitMismatches(FileRule rule)
    {
        foreach (var condition in rule.When)
        {
            yield return Mismatch(condition.Field, UnitOf(condition.Other));
        }

        foreach (var check in rule.Then.Select(outcome => outcome.Value).OfType<LimitCheck>())
        {
            yield return Mismatch(check.Value, UnitOf(check.Limit as Field));
            yield return Mismatch(check.Value, check.Unit is "deg" ? "°" : check.Unit);
        }
    }

    private static string? UnitOf(Field? field) => field is null ? null : FieldUnits.Of(field.Name);

    private static string? Mismatch(Field field, string? otherUnit)
    {
        var unit = UnitOf(field);
        if (unit is null || otherUnit is null || unit == otherUnit)
        {
            return null;
        }

        return $"{field.Name} is in {unit}, and is set against {otherUnit}. "
            + $"Nothing is converted: give the limit in {unit}.";
    }
}
