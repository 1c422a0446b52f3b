using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>What a rule concluded on one topic: a fact for other rules to match. Equal only to itself.</summary>
internal sealed class Conclusion(string topic, object value, FileRule rule, Measurement? measurement)
{
    public string Topic => topic;

    public object Value => value;

    public FileRule Rule => rule;

    public Measurement? Measurement => measurement;

    public bool IsCheck => topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal);

    /// <summary>Of a check only.</summary>
    public Verdict Verdict => measurement?.Verdict ?? Wording.Parse<Verdict>(Wording.Of(value));

    public bool IsWorseThan(Conclusion other) => IsCheck && Verdict > other.Verdict;
}
