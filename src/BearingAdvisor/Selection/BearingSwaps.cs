using System.Diagnostics.CodeAnalysis;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Cures that put another rolling bearing in place of the one that was checked.</summary>
internal sealed class BearingSwaps(Catalog catalog, Answer failed, Bearing bearing, IConsultant consultant)
{
    private const string StrongerLead = "A stronger bearing on the same shaft";

    // Advice is not asked about a bore smaller than this.
    private const double SmallestAdvisedBoreMm = 1;

    private readonly BearingCase seat = failed.Input;

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        [ForTheShaft(), OtherMaker(), Unsealed(), OtherSeries(), OtherType(), LargerBore(), Stabilised()];

    public IEnumerable<Proposal> Stronger()
    {
        if (bearing.BoreMm is null)
        {
            return [];
        }

        return Kin(bearing, bearing.BoreMm)
            .Where(row => row.OutsideMm > bearing.OutsideMm && row.Design == bearing.Design && IsStronger(row))
            .Select(row => Swap("series", StrongerLead, row));
    }

    public static bool CanBeAdvisedFor([NotNullWhen(true)] Bearing? replaced) =>
        replaced?.BoreMm >= SmallestAdvisedBoreMm;

    /// <summary>The case as a question for advice, within the designation system of the bearing that it had.</summary>
    public static BearingCase LeftOpen(BearingCase seat, Bearing replaced) =>
        seat with
        {
            Designation = null,
            Bearing = null,
            FindLoad = null,
            Maker = seat.Maker == replaced.Maker ? seat.Maker : null,
            System = seat.Maker == replaced.Maker ? null : replaced.System,
            Family = Family.Rolling,
        };

    // A set has no catalogue row of its own, so it goes in by its figures.
    public static Support SupportWith(Bearing other) =>
        other.Arrangement is null
            ? new() { Designation = other.Designation, Maker = other.Maker }
            : new() { Bearing = other };

    public static string NameAndSize(Bearing other) =>
        $"{other.Name}, {Wording.Of(other.BoreMm)}×{Wording.Of(other.OutsideMm)}×{Wording.Of(other.WidthMm)} mm";

    private IEnumerable<Proposal> ForTheShaft()
    {
        var offShaftMm = Math.Abs((seat.BoreMm - bearing.SeatMm) ?? 0);
        if (offShaftMm <= Catalog.SameSizeWithinMm || seat.BoreMm == bearing.BoreMm)
        {
            return [];
        }

        return Kin(bearing, seat.BoreMm)
            .OrderBy(row => Math.Abs((row.OutsideMm - bearing.OutsideMm) ?? 0))
            .ThenBy(row => row.Designation?.Length)
            .Select(row => Swap("shaft", "One that fits the shaft", row));
    }

    // With no maker given, the lowest rated was checked.
    private IEnumerable<Proposal> OtherMaker()
    {
        if (seat is not { Designation: { } typed, Maker: null } || bearing.Arrangement is not null)
        {
            return [];
        }

        var makers = new BearingFinder(catalog, seat).FindAll(typed).Select(row => row.Maker).Distinct();
        return makers.Where(maker => maker != bearing.Maker).Select(FromMaker);
    }

    private Proposal FromMaker(string? maker) =>
        new("maker", seat with { Maker = maker }, answer =>
            $"The same bearing from another maker: {answer.Results.Bearing?.Name}."
        );

    private IEnumerable<Proposal> Unsealed()
    {
        if (bearing is not { Sealing: "seal-2" or "shield-2", BoreMm: not null })
        {
            return [];
        }

        var open = bearing with { Sealing = "open", ContactSeals = null };
        return Kin(open, bearing.BoreMm)
            .Where(row => row.OutsideMm == bearing.OutsideMm && row.WidthMm == bearing.WidthMm)
            .OrderBy(row => row.Designation?.Length)
            .Select(row => Swap("open", "An open bearing, sealed by its housing", row));
    }

    private IEnumerable<Proposal> OtherSeries()
    {
        if (bearing.BoreMm is null)
        {
            return [];
        }

        return Kin(bearing, bearing.BoreMm)
            .OrderBy(row => Math.Abs((row.OutsideMm - bearing.OutsideMm) ?? 0))
            .ThenBy(row => row.WidthMm)
            .ThenBy(row => row.Design != bearing.Design)
            .ThenBy(row => row.Designation?.Length)
            .Select(row =>
                Swap("series", IsStronger(row) ? StrongerLead : "Another of its type on the same shaft", row)
            );
    }

    private IEnumerable<Proposal> OtherType()
    {
        if (!CanBeAdvisedFor(bearing))
        {
            yield break;
        }

        var onSameShaft = LeftOpen(seat, bearing) with { BoreMm = bearing.SeatMm ?? bearing.BoreMm };
        var advised = consultant.Advise(onSameShaft).Results;
        var alternatives = (advised.Alternatives ?? []).Select(candidate => candidate.Bearing);
        foreach (var other in alternatives.Prepend(advised.Bearing).OfType<Bearing>())
        {
            var differs = other.Type != bearing.Type || other.Design != bearing.Design;
            var lacksOpposedPartner = other.IsAdjusted && !bearing.IsAdjusted;
            if (differs && !lacksOpposedPartner && other.BoreMm == bearing.BoreMm)
            {
                yield return Swap("type", $"Another type, {Wording.Name(other.Type).Replace('-', ' ')}", other);
            }
        }
    }

    private IEnumerable<Proposal> LargerBore() =>
        Kin(bearing, boreMm: null)
            .Where(row => row.Design == bearing.Design && row.DimensionSeries == bearing.DimensionSeries)
            .Where(row => row.BoreMm > bearing.BoreMm && catalog.StandardBoresMm.Contains(row.BoreMm ?? 0))
            .OrderBy(row => row.BoreMm)
            .ThenBy(row => row.Designation?.Length)
            .DistinctBy(row => row.BoreMm)
            .Take(CureSteps.LargerBores)
            .Select(row => Swap("bore", "The same series on a larger shaft", row));

    private IEnumerable<Proposal> Stabilised()
    {
        var isTooHot = failed.Checks.Any(check => check is { Id: "temperature", Verdict: Verdict.Fail });
        if (isTooHot && seat.Designation is not null && failed.Results.OrderDesignation is { } order)
        {
            var cured = seat with { Designation = order, Maker = bearing.Maker, System = bearing.System };
            yield return new("stabilising", cured, _ => $"Stabilised rings: {bearing.Maker} {order}.");
        }
    }

    private bool IsStronger(Bearing other) => other.DynamicRatingKn > bearing.DynamicRatingKn;

    private Proposal Swap(string kind, string lead, Bearing other)
    {
        var support = SupportWith(other);
        var cured = seat with
        {
            Designation = support.Designation,
            Bearing = support.Bearing,
            Maker = other.Maker,
            System = other.System,
            BoreMm = kind == "bore" ? null : seat.BoreMm,
        };
        return new(kind, cured, _ => $"{lead}: {NameAndSize(other)}.");
    }

    /// <summary>The same maker's bearings of the same type and execution, in sets if the model is one.</summary>
    private IEnumerable<Bearing> Kin(Bearing model, double? boreMm)
    {
        var maker = model.System is null ? null : model.Maker;
        var rows = catalog.Search(
            new()
            {
                BoreMm = boreMm,
                Type = model.Type,
                Maker = maker,
            }
        );
        var kin = rows.Where(row => HasSameExecution(row, model));
        if (model.Arrangement is not { } facing)
        {
            return kin;
        }

        var needsUniversal = MatchedSet.IsUniversal(model);
        return kin.Where(row => !needsUniversal || MatchedSet.IsUniversal(row))
            .Select(row => MatchedSet.Of(row, facing));
    }

    private static bool HasSameExecution(Bearing row, Bearing model) =>
        (row.Design == model.Design || row.Type == BearingType.CylindricalRoller)
        && row.Sealing == model.Sealing
        && (model.ContactSeals is null || row.ContactSeals == model.ContactSeals)
        && row.Variant == model.Variant
        && row.Range == model.Range
        && row.Housing == model.Housing
        && row.Locking == model.Locking
        && row.System == (model.System ?? DesignationSystem.Iso);
}
