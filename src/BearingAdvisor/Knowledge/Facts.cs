using BearingAdvisor.Advising;
using BearingAdvisor.Arranging;
using BearingAdvisor.Diagnosing;
using BearingAdvisor.Fitting;
using BearingAdvisor.Listening;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Rolling;
using BearingAdvisor.Shafting;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Knowledge;

/// <param name="Origin">input, catalogue, derived by a calculation, or solved: read off a shaft.</param>
internal sealed record Fact(string Name, Type Type, string Origin, string About);

/// <summary>The facts that rules can test. House rules rely on these names and on those of the facts' public properties.</summary>
internal static class Facts
{
    public static IReadOnlyList<Fact> All { get; } =
    [
        new("duty", typeof(BearingCase), "input", "the case, with a cycle's peaks as its load and speed"),
        new("layout", typeof(Layout), "input", "two supports, from their loads, span and bearings"),
        new("offer", typeof(Offer), "input", "a lubricant that is being tried"),
        new("rival", typeof(Rival), "input", "the lubricant that would be advised in place of a given one with a thin film"),
        new("concession", typeof(Concession), "input", "what a bearing need not meet, as it was only assumed"),
        new("answered", typeof(Answered), "input", "what an answer holds, for telling which keys did not count"),
        new("bearing", typeof(Bearing), "catalogue", "the rolling bearing"),
        new("limits", typeof(TypeLimits), "catalogue", "what its type can take"),
        new("lubricant", typeof(Lubricant), "catalogue", "the grease or oil"),
        new("liner", typeof(Liner), "catalogue", "the liner of a plain bearing"),
        new("seat", typeof(Seat), "derived", "the shaft at the seat, in advise only"),
        new("load", typeof(LoadFigures), "derived", "life, safety and load ratios"),
        new("speed", typeof(SpeedLimits), "derived", "speed limits"),
        new("flanges", typeof(Flanges), "derived", "the thrust that flanges can take"),
        new("sealed", typeof(SealedGrease), "derived", "a closed bearing's grease"),
        new("choice", typeof(Choice), "derived", "the outcome of the ranking"),
        new("film", typeof(Film), "derived", "viscosity and κ"),
        new("mixture", typeof(Mixture), "derived", "the grease against the one now in use"),
        new("modified", typeof(Modified), "derived", "the modified life"),
        new("grease", typeof(Greasing), "derived", "first fill and regreasing"),
        new("rubbing", typeof(RubbingSeals), "derived", "the rubbing seals that hold"),
        new("fits", typeof(Fits), "derived", "classes and interference"),
        new("clearance", typeof(Clearance), "derived", "the group, and what the fits take from it"),
        new("friction", typeof(FrictionLoss), "derived", "the friction loss"),
        new("ordering", typeof(Order), "derived", "the order designation"),
        new("induced", typeof(PairThrust), "derived", "the thrusts in an opposed pair"),
        new("radial", typeof(JournalFigures), "derived", "p, v and pv of a journal"),
        new("thrust", typeof(ThrustFigures), "derived", "p, v and pv of a thrust face"),
        new("bush", typeof(PlainOutline), "input", "what a plain bearing's case holds"),
        new("trial", typeof(FilmTrial), "input", "a length, fit and oil supply that is being tried"),
        new("oil_film", typeof(OilFilm), "derived", "a journal's full film, at the worse end of its fit"),
        new("wear", typeof(WearFigures), "derived", "a composite liner's life"),
        new("hydrostatic", typeof(PadFigures), "derived", "a hydrostatic pad"),
        new("instrument", typeof(InstrumentFigures), "derived", "a centre or a pivot"),
        new("frequencies", typeof(DefectFrequencies), "input", "where a defect would show"),
        new("signal", typeof(SignalFigures), "input", "what was measured in a recording"),
        new("lines", typeof(Lines), "derived", "the strongest defect lines"),
        new("service", typeof(Service), "input", "readings, set against the design checks"),
        new("signs", typeof(Signs), "derived", "the observations that count in a diagnosis"),
        new("mode", typeof(FailureMode), "catalogue", "a failure mode"),
        new("match", typeof(Match), "derived", "how well the mode accounts for the signs"),
        new("ranking", typeof(Ranking), "derived", "the order of the modes"),
        new("outline", typeof(Outline), "input", "what a shaft's case holds"),
        new("steel", typeof(Steel), "catalogue", "the shaft's steel"),
        new("shaft", typeof(Whole), "derived", "the shaft as a whole"),
        new("section", typeof(SectionFigures), "solved", "a section of the shaft"),
        new("key", typeof(KeyFigures), "solved", "a parallel key"),
        new("gear", typeof(GearFigures), "solved", "a gear, pulley, sprocket or coupling"),
        new("support", typeof(Bedding), "solved", "a support of the shaft, and its bearing"),
    ];

    public static Vocabulary Vocabulary { get; } = new(All.ToDictionary(fact => fact.Name, fact => fact.Type), "duty", "bearing", "limits", "load", "liner", "layout", "service", "signs", "mode", "outline", "steel");
}
