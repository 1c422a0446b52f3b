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

    private int SafeSide => AtLeast ? 1 : -1;

    public Measurement Measure(Findings findings)
    {
        var value = findings.Read(Value) as double?;
        var limit = (Limit is Field field ? findings.Read(field) : Limit) as double?;
        if (value is not { } actual || limit is not { } bound)
        {
            return new(this, Verdict.NotChecked, value, limit, null);
        }

        double? margin = bound == 0 ? null : SafeSide * (actual - bound) / Math.Abs(bound);
        return new(this, Judge(actual, bound), value, limit, margin);
    }

    public override string ToString()
    {
        var side = AtLeast ? "least" : "most";
        var limit = Limit is Field field ? field.Name : Wording.Of(Limit);
        var marginal = MarginalWithin > 0 ? $"; marginal within {Wording.Number(100 * MarginalWithin)} %" : "";
        return $"{Value.Name} at {side} {limit}, else {Wording.Name(OnBreach)}{marginal}";
    }

    private Verdict Judge(double actual, double bound)
    {
        if (SafeSide * Condition.Compare(actual, bound) < 0)
        {
            return OnBreach;
        }

        var comfortable = bound + SafeSide * MarginalWithin * Math.Abs(bound);
        return SafeSide * Condition.Compare(actual, comfortable) < 0 ? Verdict.Marginal : Verdict.Pass;
    }
}
