namespace BearingAdvisor.Tests.Rules.Runner;

/// <summary>One file of Rules/cases, as it is written. docs/architecture.md explains the keys.</summary>
internal sealed class CaseFile
{
    public Dictionary<string, UsualDuty> Usual { get; init; } = [];

    public List<RuleCase> Cases { get; init; } = [];
}

/// <summary>A consultation and the keys that several cases share.</summary>
internal sealed class UsualDuty
{
    public string Ask { get; init; } = "";

    public Dictionary<string, object?> Given { get; init; } = [];
}

internal sealed class RuleCase
{
    public string? Rule { get; init; }

    public string Usual { get; init; } = "";

    public Dictionary<string, object?> Given { get; init; } = [];

    public List<object> FiresAt { get; init; } = [];

    public List<object> SilentAt { get; init; } = [];

    public List<object> PassesAt { get; init; } = [];

    public List<object> MarginalAt { get; init; } = [];

    public List<object> FailsAt { get; init; } = [];

    public Dictionary<string, double> Figures { get; init; } = [];

    public Dictionary<string, string> Expect { get; init; } = [];

    public Dictionary<string, List<string>> Matches { get; init; } = [];

    public List<string> Absent { get; init; } = [];

    public Dictionary<string, string> Concludes { get; init; } = [];
}
