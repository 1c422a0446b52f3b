using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>A test on one fact or conclusion. Equal tests share one node of the network.</summary>
internal abstract record FactTest
{
    public abstract bool Passes(object fact);

    public sealed record Meets(Condition Condition) : FactTest
    {
        public override bool Passes(object fact) => Condition.Holds(fact);
    }

    /// <summary>The condition compares two fields of the one fact.</summary>
    public sealed record MeetsWithin(Condition Condition) : FactTest
    {
        public override bool Passes(object fact) => Condition.HoldsAgainst(fact, fact);
    }

    public sealed record Contradicts(Condition Condition) : FactTest
    {
        public override bool Passes(object fact) => !Condition.Holds(fact);
    }

    public sealed record IsOnTopic(Topic Topic) : FactTest
    {
        public override bool Passes(object fact) => ((Conclusion)fact).Topic == Topic;
    }

    public sealed record HasTopicOfLength(int Length) : FactTest
    {
        public override bool Passes(object fact) => ((Conclusion)fact).Topic.Name.Length == Length;
    }
}
