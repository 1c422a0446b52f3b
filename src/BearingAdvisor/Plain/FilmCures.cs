using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>Cures that give a plain bearing an oil film, or mend the one that it has.</summary>
internal sealed class FilmCures(Answer failed)
{
    private static readonly ListFile Steps = new("film-cure-steps");

    private readonly BearingCase seat = failed.Input;

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        failed.Results switch
        {
            { Hydrostatic: { } pad } => [UsualRecess(), ThickerFilms(pad), LargerPads(pad)],
            { Instrument.Design: PlainKind.Pivot } => [Enlargements.Select(BlunterTip)],
            { Radial: not null } when AllowsFilm => [FullFilms()],
            _ => [],
        };

    private static double[] Enlargements => Steps.Numbers("enlargements");

    private bool AllowsFilm => seat is { Lubrication: null or PlainLubrication.Oil, FullFilm: not false };

    private IEnumerable<Proposal> UsualRecess()
    {
        if (seat.RecessDiameterMm is null)
        {
            return [];
        }

        var changed = seat with { Design = PlainKind.HydrostaticPad, RecessDiameterMm = null };
        return [new("recess", changed, DescribeRecess)];
    }

    private IEnumerable<Proposal> ThickerFilms(PadFigures pad) =>
        Enlargements.Select(factor => new Proposal(
            "pad",
            seat with
            {
                FilmMm = factor * pad.FilmUm / 1000,
            },
            DescribePad
        ));

    private IEnumerable<Proposal> LargerPads(PadFigures pad)
    {
        foreach (var factor in Enlargements)
        {
            var changed = seat with
            {
                DiameterMm = factor * pad.DiameterMm,
                RecessDiameterMm = factor * seat.RecessDiameterMm,
            };
            yield return new("pad", changed, DescribePad);
        }
    }

    private Proposal BlunterTip(double factor)
    {
        var changed = seat with { TipRadiusMm = factor * seat.TipRadiusMm, CupRadiusMm = factor * seat.CupRadiusMm };
        var change = $"A tip of radius {Wording.Of(changed.TipRadiusMm)} mm, with its cup in proportion.";
        return new("tip", changed, _ => change);
    }

    // The less that has to change, the sooner it is tried.
    private IEnumerable<Proposal> FullFilms()
    {
        var asGiven = seat with { FullFilm = true };
        var openSupply = asGiven with { OilSupply = null };
        var openOil = openSupply with { Oil = null, ViscosityPaS = null };
        var openFit = openOil with { Fit = null, RadialClearanceMm = null };
        BearingCase[] selfActing = [asGiven, openSupply, openOil, openFit];
        var lifted = selfActing.Select(changed => changed with { HydrostaticLift = true });
        return selfActing.Concat(lifted).Distinct().Select(changed => new Proposal("film", changed, DescribeFilm));
    }

    private static string DescribeRecess(Answer cured) =>
        $"A recess of {Wording.Of(cured.Results.Hydrostatic?.RecessDiameterMm)} mm.";

    private static string DescribePad(Answer cured)
    {
        var pad = cured.Results.Hydrostatic;
        return $"A pad of {Wording.Of(pad?.DiameterMm)} mm with a film of {Wording.Of(pad?.FilmUm)} µm.";
    }

    private static string DescribeFilm(Answer cured)
    {
        if (cured.Results.Film is not { } film)
        {
            return "";
        }

        var lift = cured.Input.HydrostaticLift == true ? ", with hydrostatic lift for starting" : "";
        var fit = film.Fit ?? $"{Wording.Number(1000 * film.RadialClearanceMm)} µm of radial clearance";
        var oil = film.Oil ?? $"{Wording.Number(film.ViscosityPaS)} Pa·s";
        return $"A full oil film{lift}: {Wording.Number(film.LengthMm)} mm long, "
            + $"{fit}, {oil} by {Wording.Name(film.Supply)}.";
    }
}
