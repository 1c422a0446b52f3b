using BearingAdvisor.Answers;
using BearingAdvisor.Contacts;
using BearingAdvisor.General;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mountings;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Gathers what the rules found about one rolling bearing.</summary>
internal static class RollingResults
{
    public static Results Of(Findings findings)
    {
        var load = findings.Fact<LoadFigures>();
        var film = findings.Fact<Film>();
        var modified = findings.OptionalFact<Modified>();
        var greasing = findings.OptionalFact<Greasing>();
        var insert = findings.OptionalFact<InsertUpkeep>();
        return new()
        {
            Family = Family.Rolling,
            Parts = findings.OptionalFact<PartList>()?.Parts,
            Housing = findings.OptionalFact<HousingSize>(),
            Bearing = findings.Fact<Bearing>(),
            OrderDesignation = findings.OptionalFact<Order>()?.Designation,
            NeedsOpposedPartner = findings.Holds(MountingTopics.NeedsOpposedPartner),
            RequiredLifeH = findings.Number(RollingTopics.RequiredLifeH),
            EquivalentLoadN = load.EquivalentLoad,
            BasicLifeMrev = load.BasicLifeMrev,
            BasicLifeH = load.BasicLifeH,
            StaticSafety = load.StaticSafety,
            RequiredRatingKn = load.RequiredRating / 1000,
            RatedViscosity = film.RatedViscosity,
            Kappa = film.Kappa,
            ContaminationFactor = modified?.Contamination,
            A1 = load.ReliabilityFactor,
            AIso = modified?.Factor,
            ModifiedLifeH = modified?.LifeH,
            FirstFillCm3 = greasing?.FirstFillCm3,
            RelubricationIntervalH = greasing?.IntervalH ?? insert?.IntervalH,
            RelubricationG = greasing?.Grams ?? insert?.Grams,
            GreaseLifeH = findings.OptionalFact<SealedGrease>()?.LifeH ?? insert?.LifeH,
            OilChangeMonths = findings.Number(LubricationTopics.OilChangeMonths),
            Lubrication = Lubrication(findings),
            Seals = new(
                findings.List(MountingTopics.SealsDnOptions),
                findings.Text(MountingTopics.SealsChoice),
                findings.Text(MountingTopics.SealsMaterial),
                findings.Text(MountingTopics.SealsGuard),
                findings.Because(MountingTopics.SealsCounterface)
            ),
            Fits = findings.OptionalFact<Fits>(),
            Clearance = findings.OptionalFact<Clearance>(),
            Mounting = Mounting(findings, findings.Fact<Bearing>()),
            Thermal = findings.OptionalFact<Thermal>(),
            Contact = findings.OptionalFact<LoadZone>()?.Figures,
            Preload = findings.OptionalFact<Preload>(),
            Friction = findings.OptionalFact<FrictionLoss>(),
        };
    }

    /// <summary>The known dangers of the machine come first.</summary>
    public static List<Reason> Notes(Findings findings) =>
        [.. findings.Reasons(GeneralTopics.DangerGroup), .. findings.Reasons(AnswerTopics.NoteGroup)];

    public static IEnumerable<Reason> Reasons(Findings findings)
    {
        var isTightened =
            findings.Text(RollingTopics.LubricationMethod) != findings.Text(LubricationTopics.LubricationDnMethod);
        return
        [
            .. findings.Reasons(LubricationTopics.LubricationDnMethod),
            .. isTightened ? findings.Reasons(RollingTopics.LubricationMethod) : [],
            .. findings.Reasons(
                LubricationTopics.LubricantRankHouse,
                LubricationTopics.LubricantRankPartner,
                LubricationTopics.LubricantRankFilm
            ),
            .. findings.Reasons(MountingTopics.SealsChoice, MountingTopics.SealsGuard),
        ];
    }

    private static LubricationAdvice? Lubrication(Findings findings)
    {
        if (findings.Text(RollingTopics.LubricationMethod) is not { } method)
        {
            return null;
        }

        var lubricant = findings.OptionalFact<Lubricant>();
        var runnerUp = findings.Fact<LubricantTrial>().Ranked.ElementAtOrDefault(1);
        return new(
            findings.Text(LubricationTopics.LubricationDnMethod),
            method,
            findings.Because(MountingTopics.LubricationAdvice),
            lubricant?.Name,
            lubricant,
            runnerUp?.Name,
            findings.Text(LubricationTopics.Changeover)
        );
    }

    private static Mounting Mounting(Findings findings, Bearing bearing) =>
        new()
        {
            ShaftShoulderMinMm = bearing.ShaftShoulderMinMm,
            HousingShoulderMaxMm = bearing.HousingShoulderMaxMm,
            FilletMaxMm = bearing.ChamferMinMm,
            ShaftRaUm = findings.Number(MountingTopics.ShaftRaUm),
            HousingRaUm = findings.Number(MountingTopics.HousingRaUm),
            PrecisionClass = findings.List(MountingTopics.PrecisionClass) is [var precision] ? precision : null,
            Cage = findings.Text(MountingTopics.Cage),
            DriveUp = findings.OptionalFact<DriveUp>(),
            Advice = [.. findings.Reasons(MountingTopics.MountingGroup).Select(reason => reason.Text)],
        };
}
