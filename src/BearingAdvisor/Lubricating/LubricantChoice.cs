using BearingAdvisor.Input;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubricating;

internal sealed record RunnerUp(string? Name);

/// <summary>Takes a bearing that has been through its checks on to its lubricant, modified life, seals and notes.</summary>
internal static class LubricantChoice
{
    private static readonly string[] Aspects = ["origin", "special", "contact", "consistency", "additives", "film"];

    public static Findings Complete(Catalog catalog, Findings bearing)
    {
        if (bearing.OptionalFact<RunnerUp>() is not null)
        {
            return bearing;
        }

        if (bearing.Fact<BearingCase>().Lubricant is { } named)
        {
            return RuleBase.Detail.Run(RuleBase.Lubricant.Run(bearing, Find(catalog, named)), new RunnerUp(null));
        }

        var wanted = bearing.Text("lubricant_wanted");
        var ranked = OnAllCores.Map(catalog.Lubricants.Where(lubricant => lubricant.Kind == wanted), lubricant => RuleBase.Lubricant.Run(bearing, lubricant))
            .Where(tried => tried.Text("unsuitable") is null).OrderBy(Place, RankOrder.LowestFirst).ToList();
        return RuleBase.Detail.Run(ranked.FirstOrDefault() ?? RuleBase.FilmOnly.Run(bearing), new RunnerUp(ranked.ElementAtOrDefault(1)?.Fact<Lubricant>().Name));
    }

    // Where no lubricant gives a full film the thickest is best; otherwise the table's order stands, general purpose and thin oils first.
    private static double[] Place(Findings tried) =>
        [.. Aspects.Select(aspect => tried.Number("lubricant_rank." + aspect) ?? 0), tried.Text("thicker_is_better") is null ? 0 : -tried.Fact<Film>().Kappa ?? 0];

    public static Lubricant Find(Catalog catalog, string typed) =>
        catalog.Lubricants.FirstOrDefault(known => Array.Exists([known.Name, known.Maker + known.Name, known.Name.Replace("ISO ", "", StringComparison.Ordinal)], name => MarkingText.Key(name) == MarkingText.Key(typed)))
        ?? throw new CaseException("lubricant", $"{Spelling.Quote(typed)} is not in the catalogue.{Spelling.Suggest(typed, catalog.Lubricants.Select(known => known.Name))} See catalog lubricants, or give operating_viscosity.");
}
