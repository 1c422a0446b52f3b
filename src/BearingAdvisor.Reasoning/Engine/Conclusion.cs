using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>What a rule concluded on one topic: a fact for other rules to match. Equal only to itself.</summary>
internal sealed class Conclusion(Topic topic, object value, FileRule rule, Measurement? measurement)
{
    public Topic Topic => topic;

    public object Value => value;

    public FileRule Rule => rule;

    public Measurement? Measurement => measurement;

    public bool IsCheck => topic.IsCheck;

    /// <summary>Of a check only.</summary>
    public Verdict Verdict => measurement?.Verdict ?? StatedVerdict;

    /// <summary>Of a check only: the answer is incomplete without it.</summary>
    public bool IsGoverning => measurement?.Check.Governing ?? true;

    /// <summary>Of a check only: it did not pass cleanly, or the answer is incomplete for want of it.</summary>
    public bool IsFault =>
        Verdict is Verdict.Marginal or Verdict.Fail || (Verdict == Verdict.NotChecked && IsGoverning);

    private Verdict StatedVerdict =>
        value switch
        {
            "pass" => Verdict.Pass,
            "marginal" => Verdict.Marginal,
            _ => Verdict.Fail,
        };

    public bool IsWorseThan(Conclusion other) => IsCheck && Verdict > other.Verdict;

    /// <summary>It stands in place of another conclusion, and the trace should say so.</summary>
    public bool Overrules(Conclusion proposed)
    {
        if (this == proposed)
        {
            return false;
        }

        // Two checks with one verdict may hold different limits, which matters where one of them is the company's.
        var isOtherCheck = proposed.IsCheck && rule.Id != proposed.Rule.Id;
        var isHouseCheck = isOtherCheck && (rule.IsHouse || proposed.Rule.IsHouse);

        // Or a later stage knows the figure better, and the earlier one must not be read as the answer's.
        var isRevised = isOtherCheck && Differ(measurement?.Value, proposed.Measurement?.Value);
        return isHouseCheck || isRevised || Wording.Of(value) != Wording.Of(proposed.Value);
    }

    public Check ToCheck(string because) =>
        new()
        {
            Id = TopicGroup.Checks.MemberOf(topic),
            Verdict = Verdict,
            Value = measurement?.Value,
            Limit = measurement?.Limit,
            Unit = measurement?.Check.Unit,
            Margin = measurement?.Margin,
            Governing = IsGoverning,
            Rule = rule.Id,
            Because = because,
        };

    private static bool Differ(double? first, double? second) =>
        first is not null && second is not null && first != second;
}
