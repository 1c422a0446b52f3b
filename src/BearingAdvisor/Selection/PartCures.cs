using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Cures that change the bearing or its seat, in the course's order: series, type, shaft.</summary>
internal sealed class PartCures(Catalog catalog, Answer failed, IConsultant consultant)
{
    private readonly BearingCase seat = failed.Input;

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        failed.Kind switch
        {
            AnswerKinds.Advise => [AnyType(), NotInStock(), LargerShaft(), MoreRoom()],
            AnswerKinds.Plain when seat.PlainKind != PlainKind.Bush => [],
            AnswerKinds.Plain => [OtherLiner(), OpenLength(), LargerJournal(), MoreRoom()],
            _ when failed.Results.Bearing is { } bearing => SwapsFor(bearing).Kinds,
            _ => [OtherPair()],
        };

    /// <summary>For a bearing that passes on paper and failed in service.</summary>
    public IEnumerable<Proposal> Stronger() =>
        failed.Results.Bearing is { } bearing ? SwapsFor(bearing).Stronger() : [];

    private BearingSwaps SwapsFor(Bearing bearing) => new(catalog, failed, bearing, consultant);

    private static string Pick(Answer answer) =>
        answer.Results switch
        {
            { A: { } a, B: { } b } => $"{a.Bearing?.Name} and {b.Bearing?.Name}",
            { Bearing: { } bearing } => BearingSwaps.NameAndSize(bearing),
            _ => $"a liner of {answer.Results.Liner?.Name}",
        };

    private IEnumerable<Proposal> OtherPair()
    {
        var bearingA = failed.Results.A?.Bearing;
        var bearingB = failed.Results.B?.Bearing;
        if (!BearingSwaps.CanBeAdvisedFor(bearingA) || !BearingSwaps.CanBeAdvisedFor(bearingB))
        {
            yield break;
        }

        if (seat is not { A: { } a, B: { } b })
        {
            yield break;
        }

        var sameShaft = BearingSwaps.LeftOpen(seat, bearingA) with
        {
            A = new() { RadialLoadN = a.RadialLoadN, BoreMm = bearingA.BoreMm },
            B = new() { RadialLoadN = b.RadialLoadN, BoreMm = bearingB.BoreMm },
        };
        var advised = consultant.Advise(sameShaft).Results;
        if (advised is not { A.Bearing: { } pickA, B.Bearing: { } pickB })
        {
            yield break;
        }

        var cured = seat with
        {
            A = BearingSwaps.SupportWith(pickA) with { RadialLoadN = a.RadialLoadN },
            B = BearingSwaps.SupportWith(pickB) with { RadialLoadN = b.RadialLoadN },
            Arrangement = advised.Arrangement,
        };
        yield return new("bearings", cured, answer =>
            $"Other bearings on the same shaft: {Pick(answer)}, {Wording.Of(advised.Arrangement)}."
        );
    }

    private IEnumerable<Proposal> AnyType()
    {
        if (seat is not { Type: null, Maker: null, LinerName: null, Liner: null })
        {
            var cured = seat with { Type = null, Maker = null, LinerName = null, Liner = null };
            yield return new("type", cured, answer => $"With type, maker and liner left open: {Pick(answer)}.");
        }
    }

    private IEnumerable<Proposal> NotInStock()
    {
        if (seat.InStock == true)
        {
            var cured = seat with { InStock = null };
            yield return new("stock", cured, answer => $"One that is not in stock: {Pick(answer)}.");
        }
    }

    private IEnumerable<Proposal> LargerShaft()
    {
        for (var sizesSkipped = 0; sizesSkipped < CureSteps.LargerBores; sizesSkipped++)
        {
            yield return new("bore", WithLargerBores(sizesSkipped), answer =>
                $"A shaft of {Wording.Of(answer.Results.BoreMm ?? answer.Results.A?.BoreMm)} mm: {Pick(answer)}."
            );
        }
    }

    private BearingCase WithLargerBores(int sizesSkipped)
    {
        if (seat is not { A: { } a, B: { } b })
        {
            return seat with { BoreMm = LargerBore(failed.Results.BoreMm, sizesSkipped) };
        }

        return seat with
        {
            A = a with { BoreMm = LargerBore(failed.Results.A?.BoreMm, sizesSkipped) },
            B = b with { BoreMm = LargerBore(failed.Results.B?.BoreMm, sizesSkipped) },
        };
    }

    /// <summary>Past the end of the standard bores, the bore stays as it is.</summary>
    private double? LargerBore(double? boreMm, int sizesSkipped)
    {
        var larger = catalog.StandardBoresMm.Where(standard => standard > boreMm).ToList();
        return sizesSkipped < larger.Count ? larger[sizesSkipped] : boreMm;
    }

    private IEnumerable<Proposal> MoreRoom()
    {
        if (seat.MaxOutsideMm is not null || seat.MaxWidthMm is not null)
        {
            var cured = seat with { MaxOutsideMm = null, MaxWidthMm = null };
            yield return new("room", cured, answer => $"More room, for {Pick(answer)}.");
        }
    }

    private IEnumerable<Proposal> OtherLiner()
    {
        if (seat.Liner is not null || seat.LinerName is not null)
        {
            var cured = seat with { Liner = null, LinerName = null };
            yield return new("liner", cured, answer =>
                $"Another material: {Pick(answer)}, id {answer.Results.Liner?.Id}."
            );
        }
    }

    private IEnumerable<Proposal> OpenLength()
    {
        if (seat.LengthMm is not null)
        {
            var cured = seat with { LengthMm = null };
            yield return new("length", cured, answer =>
                $"A length of {Wording.Of(answer.Results.Radial?.LengthMm)} mm."
            );
        }
    }

    private IEnumerable<Proposal> LargerJournal()
    {
        var larger = catalog.PreferredSizesMm.Where(size => size > seat.DiameterMm);
        foreach (var size in larger.Take(CureSteps.LargerJournals))
        {
            var cured = seat with { DiameterMm = size };
            yield return new("diameter", cured, _ => $"A diameter of {Wording.Number(size)} mm.");
        }
    }
}
