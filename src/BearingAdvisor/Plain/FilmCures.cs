using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>Cures that give a plain bearing an oil film, or mend the one that it has.</summary>
internal sealed class FilmCures(Answer failed)
{
    private static readonly double[] Factors = [1.25, 1.6, 2, 3];

    private readonly BearingCase seat = failed.Input;

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        failed.Results switch
        {
            { Hydrostatic: { } pad } =>
            [
                UsualRecess(),
                Factors.Select(factor => Pad(seat with { FilmMm = factor * pad.FilmUm / 1000 })),
                Factors.Select(factor =>
                    Pad(
                        seat with
                        {
                            DiameterMm = factor * pad.DiameterMm,
                            RecessDiameterMm = factor * seat.RecessDiameterMm,
                        }
                    )
                ),
            ],
            { Instrument.Design: PlainKind.Pivot } =>
            [
                Factors.Select(factor => new Proposal(
                    "tip",
                    seat with
                    {
                        TipRadiusMm = factor * seat.TipRadiusMm,
                        CupRadiusMm = factor * seat.CupRadiusMm,
                    },
                    _ => $"A tip of radius {Wording.Of(factor * seat.TipRadiusMm)} mm, with its cup in proportion."
                )),
            ],
            { Radial: not null } when seat is { Lubrication: null or PlainLubrication.Oil, FullFilm: not false } =>
            [
                Redesigned(),
            ],
            _ => [],
        };

    private static Proposal Pad(BearingCase changed) =>
        new("pad", changed, answer =>
            $"A pad of {Wording.Of(answer.Results.Hydrostatic?.DiameterMm)} mm with a film of {Wording.Of(answer.Results.Hydrostatic?.FilmUm)} µm."
        );

    private static string Words(Answer answer) =>
        answer.Results.Film is { } film
            ? $"A full oil film{(answer.Input.HydrostaticLift == true ? ", with hydrostatic lift for starting" : "")}: {Wording.Number(film.LengthMm)} mm long, "
                + $"{film.Fit ?? $"{Wording.Number(1000 * film.RadialClearanceMm)} µm of radial clearance"}, {film.Oil ?? $"{Wording.Number(film.ViscosityPaS)} Pa·s"} by {Wording.Name(film.Supply)}."
            : "";

    private IEnumerable<Proposal> UsualRecess() =>
        seat.RecessDiameterMm is null
            ? []
            :
            [
                new("recess", seat with { Design = PlainKind.HydrostaticPad, RecessDiameterMm = null }, answer =>
                    $"A recess of {Wording.Of(answer.Results.Hydrostatic?.RecessDiameterMm)} mm."
                ),
            ];

    // The less that has to change, the sooner it is tried.
    private IEnumerable<Proposal> Redesigned()
    {
        var floating = seat with { FullFilm = true };
        var cooled = floating with { OilSupply = null };
        var oiled = cooled with { Oil = null, ViscosityPaS = null };
        BearingCase[] opened = [floating, cooled, oiled, oiled with { Fit = null, RadialClearanceMm = null }];
        return opened
            .Concat(opened.Select(changed => changed with { HydrostaticLift = true }))
            .Distinct()
            .Select(changed => new Proposal("film", changed, Words));
    }
}
