namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>How a limit check came out in one session.</summary>
internal sealed record Measurement(LimitCheck Check, Verdict Verdict, double? Value, double? Limit, double? Margin)
{
    /// <summary>The reason of a check that could not be made.</summary>
    public string WhyUnmade(FileRule rule)
    {
        if (Check.IfUnknown is { } stated)
        {
            return stated;
        }

        var unknown = Value is null ? Check.Value : Check.Fields.Last();
        return rule.IsHouse
            ? $"House rule {rule.Id} needs {unknown.Name}, which is unknown."
            : "A figure that this check needs is unknown.";
    }
}
