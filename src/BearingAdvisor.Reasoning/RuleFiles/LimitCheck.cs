namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Sets a value against a limit. If either is unknown the verdict is not-checked, never pass.</summary>
/// <param name="Limit">A field or a number.</param>
/// <param name="MarginalWithin">The share of the limit within which a pass is only marginal.</param>
internal sealed record LimitCheck(
    Field Value,
    object Limit,
    bool AtLeast,
    string? Unit,
    double MarginalWithin,
    Verdict OnBreach,
    bool Governing,
    string? IfUnknown
)
{
    public IEnumerable<Field> Fields => Limit is Field limit ? [Value, limit] : [Value];

    public Measurement Measure(Findings findings)
    {
        var value = findings.Read(Value) as double?;
        var limit = (Limit is Field field ? findings.Read(field) : Limit) as double?;
        if (value is not { } actual || limit is not { } bound)
        {
            return new(this, Verdict.NotChecked, value, limit, null);
        }

        var sign = AtLeast ? 1 : -1;
        var verdict =
            sign * Condition.Compare(actual, bound) < 0 ? OnBreach
            : sign * Condition.Compare(actual, bound + sign * MarginalWithin * Math.Abs(bound)) < 0 ? Verdict.Marginal
            : Verdict.Pass;
        return new(this, verdict, value, limit, bound == 0 ? null : sign * (actual - bound) / Math.Abs(bound));
    }

    public override string ToString() =>
        $"{Value.Name} at {(AtLeast ? "least" : "most")} {(Limit is Field limit ? limit.Name : Wording.Of(Limit))}, else {Wording.Name(OnBreach)}"
        + (MarginalWithin > 0 ? $"; marginal within {Wording.Number(100 * MarginalWithin)} %" : "");
}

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
