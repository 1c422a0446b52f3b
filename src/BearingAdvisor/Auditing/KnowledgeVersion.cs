using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Auditing;

/// <summary>The rules as they read, and which catalogue they ran on. The log keeps each version once.</summary>
/// <param name="Origins">By fact: input, catalogue or derived.</param>
/// <param name="Tables">By catalogue file, its SHA-256.</param>
internal sealed record KnowledgeVersion(
    IReadOnlyList<RuleDescription> Rules,
    IReadOnlyList<SwitchOff> SwitchedOff,
    IReadOnlyList<Source> Sources,
    Dictionary<string, string> Origins,
    Dictionary<string, string> Tables,
    IReadOnlyList<string> Liners,
    IReadOnlyList<string> Lubricants
)
{
    public static KnowledgeVersion Of(KnowledgeBase known) =>
        new(
            known.Rules.Describe(),
            known.Rules.House.SwitchedOff,
            known.Catalog.Sources,
            Facts.All.ToDictionary(fact => fact.Name, fact => fact.Origin),
            DigestsOf(known.Catalog),
            [.. known.Catalog.Liners.Select(liner => liner.Id).Distinct()],
            [.. known.Catalog.Lubricants.Select(lubricant => lubricant.Name)]
        );

    public RuleDescription? Rule(string? id) => Rules.FirstOrDefault(rule => rule.Id == id);

    private static Dictionary<string, string> DigestsOf(Catalog catalog)
    {
        var digests = EmbeddedCsv.Digests();
        foreach (var import in catalog.Imports)
        {
            digests.Add($"import {import.Name}", import.Hash);
        }

        return digests;
    }
}
