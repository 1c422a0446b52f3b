using BearingAdvisor.Fitting;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Gathers what the rules found about one rolling bearing.</summary>
internal static class RollingResults
{
    public static Results Of(Findings findings)
    {
        var (load, film, modified, greasing) = (findings.Fact<LoadFigures>(), findings.Fact<Film>(), findings.OptionalFact<Modified>(), findings.OptionalFact<Greasing>());
        return new()
        {
            Family = Family.Rolling,
            Bearing = findings.Fact<Bearing>(),
            OrderDesignation = findings.OptionalFact<Order>()?.Designation,
            NeedsOpposedPartner = findings.Text("needs_opposed_partner") == "yes",
            RequiredLifeH = findings.Number("required_life_h"),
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
            RelubricationIntervalH = greasing?.IntervalH,
            RelubricationG = greasing?.Grams,
            GreaseLifeH = findings.OptionalFact<SealedGrease>()?.LifeH,
            OilChangeMonths = findings.Number("oil_change_months"),
            Lubrication = Lubrication(findings),
            Seals = new(findings.List("seals.dn_options"), findings.Text("seals.choice"), findings.Text("seals.material"), findings.Text("seals.guard"), findings.Because("seals.counterface")),
            Fits = findings.OptionalFact<Fits>(),
            Clearance = findings.OptionalFact<Clearance>(),
            Mounting = Mounting(findings, findings.Fact<Bearing>()),
            Friction = findings.OptionalFact<FrictionLoss>(),
        };
    }

    public static IEnumerable<string> Reasons(Findings findings)
    {
        var tightened = findings.Text("lubrication.method") != findings.Text("lubrication.dn_method");
        string[] topics = ["lubrication.dn_method", tightened ? "lubrication.method" : "", "lubricant_rank.house", "lubricant_rank.partner", "lubricant_rank.film", "seals.choice", "seals.guard"];
        return topics.Select(findings.Because).OfType<string>();
    }

    private static LubricationAdvice? Lubrication(Findings findings) => findings.Text("lubrication.method") is { } method
        ? new(
            findings.Text("lubrication.dn_method"), method, findings.Because("lubrication.advice"),
            findings.OptionalFact<Lubricant>()?.Name, findings.OptionalFact<Lubricant>(), findings.Fact<LubricantTrial>().Ranked.ElementAtOrDefault(1)?.Name, findings.Text("changeover"))
        : null;

    private static Mounting Mounting(Findings findings, Bearing bearing) => new()
    {
        ShaftShoulderMinMm = bearing.ShaftShoulderMinMm,
        HousingShoulderMaxMm = bearing.HousingShoulderMaxMm,
        FilletMaxMm = bearing.ChamferMinMm,
        ShaftRaUm = findings.Number("shaft_Ra_um"),
        HousingRaUm = findings.Number("housing_Ra_um"),
        PrecisionClass = findings.List("precision_class") is [var precision] ? precision : null,
        Cage = findings.Text("cage"),
        Advice = [.. findings.Reasons("mounting.")],
    };
}
