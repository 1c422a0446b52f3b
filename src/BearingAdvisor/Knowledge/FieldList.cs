using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Knowledge;

/// <summary>A name that a rule may test.</summary>
/// <param name="Holds">number or words.</param>
/// <param name="Unit">Null for words, and for a ratio or a count.</param>
/// <param name="Values">The words that it can be, where they are few.</param>
/// <param name="Concluded">Rules conclude it, so a house rule may set it too.</param>
public sealed record RuleField(
    string Name,
    string Holds,
    string? Unit,
    IReadOnlyList<string>? Values,
    bool Concluded,
    string? About
);

internal static class FieldList
{
    // Names end in their unit. The longer ending comes first.
    private static readonly string[][] Endings =
    [
        ["_Pa_s", "Pa·s"],
        ["_N_um", "N/µm"],
        ["_l_min", "l/min"],
        ["_W_K", "W/K"],
        ["_W_m2K", "W/(m²·K)"],
        [".static_load", "N"],
        ["_MPa_m_s", "MPa·m/s"],
        ["_mm2_s", "mm²/s"],
        ["_mm_s", "mm/s"],
        ["_deg_m", "°/m"],
        ["_kg_m3", "kg/m³"],
        ["_rad_s", "rad/s"],
        ["_m_s", "m/s"],
        ["_Nmm", "N·mm"],
        ["_Nm", "N·m"],
        ["_cm3", "cm³"],
        ["_um", "µm"],
        ["_C", "°C"],
        ["_deg", "°"],
        ["_percent", "%"],
        ["_Mrev", "10⁶ rev"],
        ["_mrev", "10⁶ rev"],
        ["_arcmin", "′"],
        ["grams", "g"],
        ["viscosity", "mm²/s"],
        [".dn", "mm/min"],
        [".equivalent_load", "N"],
        [".required_rating", "N"],
        .. "N kN mm rpm h kW W MPa kg K HRC months Hz s g rad".Split(' ').Select(unit => new[] { "_" + unit, unit }),
    ];

    public static List<RuleField> Of(KnowledgeBase known)
    {
        var types = new RuleTypes(known.Rules.All);
        RuleField Describe(Field field, string? about)
        {
            var number = types.IsNumber(field) == true;
            var values = number
                ? null
                : (ValuesInCatalogue(known, field) ?? types.Values(field))?.Select(Wording.Of).ToList();
            return new(
                field.Name,
                number ? "number" : "words",
                number ? UnitOf(field.Name) : null,
                values is { Count: > 0 and <= 25 } ? values : null,
                field.FactType is null,
                about
            );
        }

        return
        [
            .. Facts.All.SelectMany(fact =>
                fact.Fields.Values.Select(field => Describe(field, KeyOf(field)?.Help ?? $"Of {fact.About}"))
            ),
            .. types
                .Topics.Union(["rank.house", "lubricant_rank.house"])
                .Order(StringComparer.Ordinal)
                .Select(topic => Describe(new(topic), null)),
        ];
    }

    public static IReadOnlyList<object>? ValuesInCatalogue(KnowledgeBase known, Field field) =>
        field.Name switch
        {
            "bearing.maker" or "duty.maker" => known.Catalog.Makers,
            "load.element" => ["ball", "roller"],
            "bearing.sealing" => DescriptionValidator.Sealings,
            "lubricant.name" or "duty.current_grease" =>
            [
                .. known.Catalog.Lubricants.Select(lubricant => lubricant.Name),
            ],
            "lubricant.kind" => [.. known.Catalog.Lubricants.Select(lubricant => lubricant.Kind).Distinct()],
            "lubricant.maker" =>
            [
                .. known
                    .Catalog.Lubricants.Concat(known.Catalog.Names.SaeOils)
                    .Select(lubricant => lubricant.Maker)
                    .Distinct(),
            ],
            "signs.seen" or "signs.not_seen" or "duty.observations" or "duty.not_seen" =>
            [
                .. known.Catalog.Observations.Select(observation => observation.Id),
            ],
            "mode.id" or "ranking.leader" => [.. known.Catalog.Damage.Modes.Select(mode => mode.Id)],
            "liner.id" => [.. known.Catalog.Liners.Select(liner => liner.Id).Distinct()],
            _ => null,
        };

    public static KeyAttribute? KeyOf(Field field) =>
        Key.OfCase.FirstOrDefault(key => key.Property == field.Property)?.About;

    public static string? UnitOf(string name) =>
        name.Contains("ndm", StringComparison.Ordinal)
            ? "mm/min"
            : Array.Find(Endings, ending => name.EndsWith(ending[0], StringComparison.Ordinal))?[1];
}
