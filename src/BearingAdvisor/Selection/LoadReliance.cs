using BearingAdvisor.Contacts;
using BearingAdvisor.Inference;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mountings;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Tells from the fields that a rule reads whether it judges the load. It serves house rules too.</summary>
internal sealed class LoadReliance(KnowledgeBase known)
{
    private static readonly string[] OfTheLoad =
    [
        "load.",
        "modified.",
        "block.",
        "load_zone.",
        "preloading.",
        "flanges.",
        "skidding",
        "duty.radial_load_N",
        "duty.axial_load_N",
        "seat.axial_ratio",
    ];

    // They stand among the figures of the load, but follow from the bearing and its speed.
    private static readonly string[] SameAtAnyLoad =
    [
        "load.dn",
        "load.element",
        "load.has_speed_rating",
        "load.mean_diameter_mm",
        "load.mean_speed_rpm",
        "load.misalignment_limit_deg",
        "load.ndm",
        "load.rating_to_static_rating",
        "load.shaft_misfit_mm",
        "load.stand_in",
        "load.surface_speed_m_s",
        "load.swing_pitches",
        "load.universally_matchable",
    ];

    private static readonly string[] OfLifeOrSafety =
    [
        "load.life_h",
        "load.basic_life",
        "load.static_safety",
        "load.load_reserve",
        "load.required",
        "modified.life",
        "modified.best_life",
        "load_zone.",
        "preloading.",
    ];

    private static readonly Stage[] StagesThatSeeTheLoad =
    [
        RollingStages.Rating,
        RollingStages.Special,
        LubricationStages.Service,
        MountingStages.Drawing,
        ContactStages.Inside,
    ];

    private static readonly ILookup<string, FileRule> BuiltInRules = StagesThatSeeTheLoad
        .SelectMany(stage => stage.Rules)
        .OfType<FileRule>()
        .ToLookup(rule => rule.Id);

    public static bool IsLifeOrSafety(string field) => StartsWithAny(field, OfLifeOrSafety);

    public bool JudgesLoad(string? rule) =>
        FieldsOf(rule).Except(SameAtAnyLoad).Any(field => StartsWithAny(field, OfTheLoad));

    public bool TellsLifeOrSafety(string? rule) => FieldsOf(rule).Any(IsLifeOrSafety);

    private static bool StartsWithAny(string field, string[] starts) =>
        Array.Exists(starts, start => field.StartsWith(start, StringComparison.Ordinal));

    private IEnumerable<string> FieldsOf(string? id)
    {
        var rule = known.Rules.House.Rules.Find(house => house.Id == id);
        rule ??= BuiltInRules[id ?? ""].FirstOrDefault();
        return rule?.Fields.Select(field => field.Name) ?? [];
    }
}
