using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>The bearings of the shaft, maker, types, housings, sealings and system that are wanted.</summary>
internal sealed class CandidateRange(KnowledgeBase known, Findings demands)
{
    private readonly string? maker = demands.Fact<BearingCase>().Maker;
    private readonly string? system = demands.Text(RollingTopics.System);
    private readonly List<string> types = TypeOrder.Of(demands);
    private readonly IReadOnlyList<string> sealings = demands.List(GeneralTopics.Sealings);
    private readonly IReadOnlyList<string> housings = demands.List(GeneralTopics.Housings);

    /// <summary>Those of the makers that the rules put first.</summary>
    public List<Bearing> First => field ??= FirstOn(demands.Fact<Seat>().BoreMm);

    // A house rule may prefer any maker, so under house rules all are weighed at once.
    private IReadOnlyList<string>? FirstMakers =>
        demands.List(RollingTopics.FirstMakers) is [_, ..] first && !known.Rules.IsChanged ? first : null;

    public List<Bearing> FirstOn(double shaftMm) => Wanted(shaftMm, maker is null ? FirstMakers : [maker]);

    /// <summary>Those of other makers that add a size, or carry more than the first makers' of a size.</summary>
    public List<Bearing> Further()
    {
        if (maker is not null || FirstMakers is null)
        {
            return [];
        }

        var firstByKind = First.ToLookup(KindAndSize);
        bool CarriesMore(Bearing row) =>
            firstByKind[KindAndSize(row)].All(first => first.DynamicRatingKn < row.DynamicRatingKn);

        var ofAllMakers = Wanted(demands.Fact<Seat>().BoreMm, makers: null);
        return ofAllMakers.FindAll(CarriesMore);
    }

    private static string KindAndSize(Bearing row) =>
        $"{row.Type} {row.Design} {row.Variant} {row.Sealing} {row.ContactAngleDeg} {row.OutsideMm} {row.WidthMm}";

    private static string HousingOf(Bearing row)
    {
        var needsBlock = row.Sleeve is not null && row.Type != BearingType.InsertBall;
        return row.Housing ?? (needsBlock ? "plummer-block" : "bored");
    }

    private List<Bearing> Wanted(double shaftMm, IReadOnlyList<string>? makers) =>
        [.. known.Catalog.OnShaft(shaftMm, makers).Where(IsWanted).Select(AsMounted)];

    private bool IsWanted(Bearing row) =>
        (maker is null || row.Maker == maker)
        && types.Contains(Wording.Name(row.Type))
        && housings.Contains(HousingOf(row))
        && sealings.Contains(row.Sealing)
        && (system is null || Wording.Of(row.System) == system);

    private Bearing AsMounted(Bearing row)
    {
        if (row.IsAdjusted && demands.Text(GeneralTopics.MatchedSets) is { } facing)
        {
            return MatchedSet.Of(row, facing);
        }

        var hasHotVersion = row is { Maker: "FYH", Housing: not null, Variant: null };
        if (hasHotVersion && demands.Text(RollingTopics.InsertVersion) is { } suffix)
        {
            return row with
            {
                Designation = row.Designation + suffix,
                StabilisedC = demands.Number(RollingTopics.InsertVersionC),
            };
        }

        return row;
    }
}
