using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Knowledge;

/// <summary>Describes the fields and topics that a house rule may test.</summary>
internal static class FieldList
{
    private const int MostValuesListed = 25;

    // No built-in rule concludes on these, which are kept for a house's own preferences.
    private static readonly string[] HouseRanks = ["rank.house", "lubricant_rank.house"];

    public static List<RuleField> Of(KnowledgeBase known)
    {
        var types = new RuleTypes(known.Rules.All);
        List<RuleField> fields = [];
        foreach (var fact in Facts.All)
        {
            foreach (var field in fact.Fields.Values)
            {
                var about = KeyOf(field)?.Help ?? $"Of {fact.About}";
                fields.Add(Describe(known, types, field, about));
            }
        }

        foreach (var topic in types.Topics.Union(HouseRanks).Order(StringComparer.Ordinal))
        {
            fields.Add(Describe(known, types, new(topic), about: null));
        }

        return fields;
    }

    public static IReadOnlyList<object>? ValuesInCatalogue(KnowledgeBase known, Field field)
    {
        var catalog = known.Catalog;
        return field.Name switch
        {
            "bearing.maker" or "duty.maker" => catalog.Makers,
            "load.element" => ["ball", "roller"],
            "bearing.sealing" => DescriptionValidator.Sealings,
            "lubricant.name" or "duty.current_grease" => [.. catalog.Lubricants.Select(lubricant => lubricant.Name)],
            "lubricant.kind" => [.. catalog.Lubricants.Select(lubricant => lubricant.Kind).Distinct()],
            "lubricant.maker" =>
            [
                .. catalog.Lubricants.Concat(catalog.Names.SaeOils).Select(lubricant => lubricant.Maker).Distinct(),
            ],
            "signs.seen" or "signs.not_seen" or "duty.observations" or "duty.not_seen" =>
            [
                .. catalog.Observations.Select(observation => observation.Id),
            ],
            "mode.id" or "ranking.leader" => [.. catalog.Damage.Modes.Select(mode => mode.Id)],
            "liner.id" => [.. catalog.Liners.Select(liner => liner.Id).Distinct()],
            _ => null,
        };
    }

    public static KeyAttribute? KeyOf(Field field) =>
        Key.OfCase.FirstOrDefault(key => key.Property == field.Property)?.About;

    private static RuleField Describe(KnowledgeBase known, RuleTypes types, Field field, string? about)
    {
        var isConcluded = field.FactType is null;
        if (types.IsNumber(field) == true)
        {
            return new(field.Name, "number", FieldUnits.Of(field.Name), Values: null, isConcluded, about);
        }

        var values = ValuesInCatalogue(known, field) ?? types.Values(field);
        var words = values?.Select(Wording.Of).ToList();
        var listed = words is { Count: > 0 and <= MostValuesListed } ? words : null;
        return new(field.Name, "words", Unit: null, listed, isConcluded, about);
    }
}
