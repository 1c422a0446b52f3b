namespace BearingAdvisor.Reasoning;

/// <summary>A sentence of an answer.</summary>
/// <param name="Rule">The rule that gave it; null for one that no rule stands behind.</param>
internal sealed record Reason(string Text, string? Rule = null)
{
    public static implicit operator Reason(string text) => new(text);

    /// <summary>The same reason, said of one support.</summary>
    public Reason Labelled(string label) => this with { Text = $"{label}: {Text}" };
}
