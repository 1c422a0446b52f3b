using BearingAdvisor.Input;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubricating;

/// <summary>The lubricants that a case names or describes.</summary>
internal static class LubricantFinder
{
    public static Lubricant? Given(Catalog catalog, BearingCase seat) => seat switch
    {
        { OwnLubricant: { Viscosity100: null, Viscosity40: { } at40, ViscosityIndex: { } index } own } => own with { Viscosity100 = catalog.ViscosityIndex().At100(at40, index) },
        { OwnLubricant: null, Lubricant: { } name } => Find(catalog.Lubricants, "lubricant", name, ", or give its own figures in a case file"),
        _ => seat.OwnLubricant,
    };

    public static Lubricant? InUse(Catalog catalog, BearingCase seat) =>
        seat.CurrentGrease is { } name ? Find([.. catalog.Lubricants.Where(known => known.Kind == "grease")], "current_grease", name, "; an unknown grease must be cleaned out") : null;

    /// <summary>For a plain bearing. A bare number is an ISO grade.</summary>
    public static Lubricant? Oil(Catalog catalog, string? name) => name is null ? null : catalog.Lubricants.FirstOrDefault(known => known is { Kind: "oil", Viscosity100: not null } && known.Name == name)
        ?? Find([.. catalog.Lubricants.Where(known => known is { Kind: "oil", Viscosity100: not null })], "oil", name.All(char.IsAsciiDigit) ? "VG " + name : name, " for oils from VG 7 up, or give viscosity");

    private static Lubricant Find(IReadOnlyList<Lubricant> among, string field, string typed, string otherwise) =>
        among.FirstOrDefault(known => Array.Exists([known.Name, known.Maker + known.Name, known.Name.Replace("ISO ", "", StringComparison.Ordinal)], name => MarkingText.Key(name) == MarkingText.Key(typed)))
        ?? throw new CaseException(field, $"{Spelling.Quote(typed)} is not in the catalogue.{Spelling.Suggest(typed, among.Select(known => known.Name))} See catalog lubricants{otherwise}.");
}
