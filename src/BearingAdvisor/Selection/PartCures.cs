using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Cures that change the bearing or its seat, in the course's order: series, type, shaft.</summary>
internal sealed class PartCures(Catalog catalog, Answer failed, IConsultant consultant)
{
    private const int MostSizesUp = 6;

    private readonly BearingCase seat = failed.Input;

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        (failed.Kind, failed.Results) switch
        {
            ("advise", _) => [AnyType(), Bought(), LargerShaft(), MoreRoom()],
            ("plain", _) when seat.PlainKind != PlainKind.Bush => [],
            ("plain", _) => [OtherLiner(), OpenLength(), LargerJournal(), MoreRoom()],
            (_, { Bearing: { } bearing }) =>
            [
                OtherMaker(bearing),
                Opened(bearing),
                OtherSeries(bearing),
                OtherType(bearing),
                LargerBore(bearing),
                Stabilised(bearing),
            ],
            _ => [OtherPair()],
        };

    /// <summary>For a bearing that passes on paper and failed in service.</summary>
    public IEnumerable<Proposal> Stronger() =>
        failed.Results.Bearing is { BoreMm: not null } bearing
            ? Kin(bearing, bearing.BoreMm)
                .Where(row =>
                    row.OutsideMm > bearing.OutsideMm
                    && row.Design == bearing.Design
                    && row.DynamicRatingKn > bearing.DynamicRatingKn
                )
                .Select(row => Swap("series", "A stronger bearing on the same shaft", row))
            : [];

    private static string Size(Bearing bearing) =>
        $"{bearing.Name}, {Wording.Of(bearing.BoreMm)}×{Wording.Of(bearing.OutsideMm)}×{Wording.Of(bearing.WidthMm)} mm";

    private static string Pick(Answer answer) =>
        answer.Results switch
        {
            { A: { } a, B: { } b } => $"{a.Bearing?.Name} and {b.Bearing?.Name}",
            { Bearing: { } bearing } => Size(bearing),
            var plain => $"a liner of {plain.Liner?.Name}",
        };

    // A set has no catalogue row of its own, so it goes in by its figures.
    private static Support Naming(Bearing bearing) =>
        bearing.Arrangement is null
            ? new() { Designation = bearing.Designation, Maker = bearing.Maker }
            : new() { Bearing = bearing };

    private Proposal Swap(string kind, string lead, Bearing bearing) =>
        new(
            kind,
            seat with
            {
                Designation = Naming(bearing).Designation,
                Bearing = Naming(bearing).Bearing,
                Maker = bearing.Maker,
                System = bearing.System,
            },
            _ => $"{lead}: {Size(bearing)}."
        );

    private IEnumerable<Bearing> Kin(Bearing bearing, double? bore) =>
        catalog
            .Search(
                new()
                {
                    BoreMm = bore,
                    Type = bearing.Type,
                    Maker = bearing.System is null ? null : bearing.Maker,
                }
            )
            .Where(row =>
                (row.Design == bearing.Design || row.Type == BearingType.CylindricalRoller)
                && row.Sealing == bearing.Sealing
                && row.ContactSeals == (bearing.ContactSeals ?? row.ContactSeals)
            )
            .Where(row => row.Variant == bearing.Variant && row.System == (bearing.System ?? DesignationSystem.Iso))
            .Where(row =>
                bearing.Arrangement is null || !MatchedSet.IsUniversal(bearing) || MatchedSet.IsUniversal(row)
            )
            .Select(row => bearing.Arrangement is { } facing ? MatchedSet.Of(row, facing) : row);

    private IEnumerable<Proposal> OtherSeries(Bearing bearing) =>
        bearing.BoreMm is null
            ? []
            : Kin(bearing, bearing.BoreMm)
                .OrderBy(row => Math.Abs(row.OutsideMm - bearing.OutsideMm ?? 0))
                .ThenBy(row => row.WidthMm)
                .ThenBy(row => row.Design != bearing.Design)
                .ThenBy(row => row.Designation?.Length)
                .Select(row =>
                    Swap(
                        "series",
                        row.DynamicRatingKn > bearing.DynamicRatingKn
                            ? "A stronger bearing on the same shaft"
                            : "Another of its type on the same shaft",
                        row
                    )
                );

    // With no maker given, the lowest rated was checked.
    private IEnumerable<Proposal> OtherMaker(Bearing bearing) =>
        seat is { Designation: { } typed, Maker: null } && bearing.Arrangement is null
            ? new BearingFinder(catalog, seat)
                .FindAll(typed)
                .Select(row => row.Maker)
                .Distinct()
                .Where(maker => maker != bearing.Maker)
                .Select(maker => new Proposal("maker", seat with { Maker = maker }, answer =>
                    $"The same bearing from another maker: {answer.Results.Bearing?.Name}."
                ))
            : [];

    private IEnumerable<Proposal> Opened(Bearing bearing) =>
        bearing is { Sealing: "seal-2" or "shield-2", BoreMm: not null }
            ? Kin(bearing with { Sealing = "open", ContactSeals = null }, bearing.BoreMm)
                .Where(row => row.OutsideMm == bearing.OutsideMm && row.WidthMm == bearing.WidthMm)
                .OrderBy(row => row.Designation?.Length)
                .Select(row => Swap("open", "An open bearing, sealed by its housing", row))
            : [];

    private IEnumerable<Proposal> LargerBore(Bearing bearing) =>
        Kin(bearing, null)
            .Where(row =>
                row.BoreMm > bearing.BoreMm
                && row.Design == bearing.Design
                && row.DimensionSeries == bearing.DimensionSeries
                && catalog.StandardBoresMm.Contains(row.BoreMm ?? 0)
            )
            .OrderBy(row => row.BoreMm)
            .ThenBy(row => row.Designation?.Length)
            .DistinctBy(row => row.BoreMm)
            .Take(MostSizesUp)
            .Select(row => Swap("bore", "The same series on a larger shaft", row));

    private IEnumerable<Proposal> Stabilised(Bearing bearing) =>
        failed.Checks.Any(check => check is { Id: "temperature", Verdict: Verdict.Fail })
        && seat.Designation is not null
        && failed.Results.OrderDesignation is { } order
            ?
            [
                new(
                    "stabilising",
                    seat with
                    {
                        Designation = order,
                        Maker = bearing.Maker,
                        System = bearing.System,
                    },
                    _ => $"Stabilised rings: {bearing.Maker} {order}."
                ),
            ]
            : [];

    // One that needs an opposed partner replaces only one that has a partner already.
    private IEnumerable<Proposal> OtherType(Bearing bearing)
    {
        var advised =
            bearing.BoreMm >= 1 ? consultant.Advise(Open(bearing) with { BoreMm = bearing.BoreMm }).Results : new();
        foreach (
            var other in (advised.Alternatives ?? [])
                .Select(candidate => candidate.Bearing)
                .Prepend(advised.Bearing)
                .OfType<Bearing>()
        )
        {
            if (
                (other.Type != bearing.Type || other.Design != bearing.Design)
                && (bearing.IsAdjusted || !other.IsAdjusted)
                && other.BoreMm == bearing.BoreMm
            )
            {
                yield return Swap("type", $"Another type, {Wording.Name(other.Type).Replace('-', ' ')}", other);
            }
        }
    }

    private IEnumerable<Proposal> OtherPair()
    {
        if (
            failed.Results is { A.Bearing: { BoreMm: >= 1 } first, B.Bearing.BoreMm: >= 1 and var boreB }
            && seat is { A: { } a, B: { } b }
            && consultant
                .Advise(
                    Open(first) with
                    {
                        A = new() { RadialLoadN = a.RadialLoadN, BoreMm = first.BoreMm },
                        B = new() { RadialLoadN = b.RadialLoadN, BoreMm = boreB },
                    }
                )
                .Results
                is { A.Bearing: { } pickA, B.Bearing: { } pickB } advised
        )
        {
            var cured = seat with
            {
                A = Naming(pickA) with { RadialLoadN = a.RadialLoadN },
                B = Naming(pickB) with { RadialLoadN = b.RadialLoadN },
                Arrangement = advised.Arrangement,
            };
            yield return new("bearings", cured, answer =>
                $"Other bearings on the same shaft: {Pick(answer)}, {Wording.Of(advised.Arrangement)}."
            );
        }
    }

    private BearingCase Open(Bearing replaced) =>
        seat with
        {
            Designation = null,
            Bearing = null,
            System = seat.Maker is null ? replaced.System : null,
            Family = Family.Rolling,
        };

    private IEnumerable<Proposal> AnyType() =>
        seat is { Type: null, Maker: null, LinerName: null, Liner: null }
            ? []
            :
            [
                new("type", seat with { Type = null, Maker = null, LinerName = null, Liner = null }, answer =>
                    $"With type, maker and liner left open: {Pick(answer)}."
                ),
            ];

    private IEnumerable<Proposal> Bought() =>
        seat.InStock == true
            ? [new("stock", seat with { InStock = null }, answer => $"One that is not in stock: {Pick(answer)}.")]
            : [];

    private IEnumerable<Proposal> LargerShaft()
    {
        double? Up(double? bore, int sizes) =>
            catalog
                .StandardBoresMm.Where(standard => standard > bore)
                .Select(standard => (double?)standard)
                .ElementAtOrDefault(sizes)
            ?? bore;
        return Enumerable
            .Range(0, MostSizesUp)
            .Select(sizes => new Proposal(
                "bore",
                seat is { A: { } a, B: { } b }
                    ? seat with
                    {
                        A = a with { BoreMm = Up(failed.Results.A?.BoreMm, sizes) },
                        B = b with { BoreMm = Up(failed.Results.B?.BoreMm, sizes) },
                    }
                    : seat with
                    {
                        BoreMm = Up(failed.Results.BoreMm, sizes),
                    },
                answer =>
                    $"A shaft of {Wording.Of(answer.Results.BoreMm ?? answer.Results.A?.BoreMm)} mm: {Pick(answer)}."
            ));
    }

    private IEnumerable<Proposal> MoreRoom() =>
        (seat.MaxOutsideMm ?? seat.MaxWidthMm) is null
            ? []
            :
            [
                new("room", seat with { MaxOutsideMm = null, MaxWidthMm = null }, answer =>
                    $"More room, for {Pick(answer)}."
                ),
            ];

    private IEnumerable<Proposal> OtherLiner() =>
        seat is { Liner: null, LinerName: null }
            ? []
            :
            [
                new("liner", seat with { Liner = null, LinerName = null }, answer =>
                    $"Another material: {Pick(answer)}, id {answer.Results.Liner?.Id}."
                ),
            ];

    private IEnumerable<Proposal> OpenLength() =>
        seat.LengthMm is null
            ? []
            :
            [
                new("length", seat with { LengthMm = null }, answer =>
                    $"A length of {Wording.Of(answer.Results.Radial?.LengthMm)} mm."
                ),
            ];

    private IEnumerable<Proposal> LargerJournal() =>
        catalog
            .PreferredSizesMm.Where(size => size > seat.DiameterMm)
            .Take(2 * MostSizesUp)
            .Select(size => new Proposal("diameter", seat with { DiameterMm = size }, _ =>
                $"A diameter of {Wording.Number(size)} mm."
            ));
}
