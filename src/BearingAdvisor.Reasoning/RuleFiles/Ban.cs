namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Words that no rule may conclude on a topic, so that the next best conclusion stands.</summary>
internal sealed record Ban(string[] Words)
{
    public const string Prefix = "not ";

    public bool Forbids(object value) => value is string word && Words.Contains(word);

    public override string ToString() => Prefix + Wording.Of(Words);
}
