using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>The facts and stages that work out a bush, a film, a pad or a pivot.</summary>
internal static class PlainStages
{
    public static Vocabulary Vocabulary { get; } =
        GeneralStages.Vocabulary.With([
            new("bush", typeof(PlainOutline), "input", "what a plain bearing's case holds"),
            new("trial", typeof(FilmTrial), "input", "a length, fit and oil supply that is being tried"),
            new("liner", typeof(Liner), "catalogue", "the liner of a plain bearing") { AlwaysHeld = true },
            new("radial", typeof(JournalFigures), "derived", "p, v and pv of a journal"),
            new("thrust", typeof(ThrustFigures), "derived", "p, v and pv of a thrust face"),
            new("oil_film", typeof(OilFilm), "derived", "a journal's full film, at the worse end of its fit"),
            new("bush_fit", typeof(BushFit), "derived", "a bush's standard size and fits"),
            new("wear", typeof(WearFigures), "derived", "a composite liner's life"),
            new("hydrostatic", typeof(PadFigures), "derived", "a hydrostatic pad"),
            new("instrument", typeof(InstrumentFigures), "derived", "a centre or a pivot"),
        ]);

    public static Stage Duty { get; } =
        new("plain-duty", before: GeneralStages.Seat, given: [typeof(PlainOutline)], read: () =>
            EmbeddedRules.Read(Vocabulary, "plain/plain-duty")
        );

    public static Stage OilFilm { get; } =
        new("oil-film", before: Duty, given: [typeof(FilmTrial)], read: () =>
            [new RateOilFilm(), .. EmbeddedRules.Read(Vocabulary, "plain/oil-film")]
        )
        {
            Optional = true,
            Brings = typeof(FilmTrial),
        };

    public static Stage Liner { get; } =
        new("plain", before: OilFilm, given: [typeof(Liner)], read: () =>
            [
                new SizeJournal(),
                new SizeThrustFace(),
                new RateWear(),
                new FitBush(),
                .. EmbeddedRules.Read(
                    Vocabulary,
                    "plain/plain",
                    "plain/plain-regime",
                    "plain/bush",
                    "plain/liner-preference"
                ),
            ]
        )
        {
            Gathers = "rank.",
        };

    public static Stage Pad { get; } =
        new("pad", before: Duty, given: [], read: () =>
            [new RatePad(), .. EmbeddedRules.Read(Vocabulary, "plain/hydrostatic")]
        )
        {
            Optional = true,
        };

    public static Stage Instrument { get; } =
        new("instrument", before: Duty, given: [], read: () =>
            [new RateInstrument(), .. EmbeddedRules.Read(Vocabulary, "plain/instrument")]
        )
        {
            Optional = true,
        };
}
