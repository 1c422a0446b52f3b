using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Inference;

/// <summary>All that a consultation draws on.</summary>
internal sealed record KnowledgeBase(Catalog Catalog, RuleBook Rules);
