namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>What was read from rule files. An entry with a problem is left out.</summary>
internal sealed class RuleFile
{
    public List<FileRule> Rules { get; } = [];

    public List<SwitchOff> SwitchedOff { get; } = [];

    public List<RuleExample> Examples { get; } = [];

    public List<RuleProblem> Problems { get; } = [];

    /// <summary>What was read, though perhaps not as it was meant.</summary>
    public List<RuleProblem> Warnings { get; } = [];
}

internal sealed record SwitchOff(string Id, string Place, string Because);

/// <param name="Case">As YAML text.</param>
/// <param name="Expect">By path into the answer, the value.</param>
internal sealed record RuleExample(
    string Name,
    string Place,
    string Ask,
    string Case,
    IReadOnlyDictionary<string, string> Expect
);
