using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>One rolling bearing against one duty.</summary>
internal static class RollingCheck
{
    public static Answer Run(Catalog catalog, BearingCase seat)
    {
        var (bearing, assumed) = Identify(catalog, seat);
        var demands = RuleBase.RollingDuty.Run(RuleBase.Duty.Run(null, seat, catalog));
        var findings = LubricantChoice.Complete(catalog, RuleBase.Rolling.Run(demands, bearing, catalog.LimitsOf(bearing)));
        var answer = Answer.From("check", seat, findings, ResultsOf(findings));
        return answer with { Assumptions = [.. assumed, .. answer.Assumptions], Reasons = [.. LubricationReasons(findings)] };
    }

    public static (Bearing Bearing, List<string> Assumed) Identify(Catalog catalog, BearingCase seat) => seat.Bearing is { } described
        ? BearingFinder.Complete(catalog, described)
        : new BearingFinder(catalog, seat).Find(seat.Designation ?? "");

    public static IEnumerable<string> LubricationReasons(Findings findings)
    {
        var tightened = findings.Text("lubrication.method") != findings.Text("lubrication.dn_method");
        string?[] reasons = [findings.Because("lubrication.dn_method"), tightened ? findings.Because("lubrication.method") : null, findings.Because("lubricant_rank.film"), findings.Because("seals.choice")];
        return reasons.OfType<string>();
    }

    public static Results ResultsOf(Findings findings)
    {
        var (load, film, modified, greasing) = (findings.Fact<LoadFigures>(), findings.Fact<Film>(), findings.OptionalFact<Modified>(), findings.OptionalFact<Greasing>());
        var lubricant = findings.OptionalFact<Lubricant>();
        return new()
        {
            Family = Family.Rolling,
            Bearing = findings.Fact<Bearing>(),
            NeedsOpposedPartner = findings.Text("needs_opposed_partner") == "yes",
            RequiredLifeH = findings.Number("required_life_h"),
            EquivalentLoadN = load.EquivalentLoad,
            BasicLifeMrev = load.BasicLifeMrev,
            BasicLifeH = load.BasicLifeH,
            StaticSafety = load.StaticSafety,
            RequiredRatingKn = load.RequiredRating / 1000,
            RatedViscosity = film.RatedViscosity,
            Kappa = film.Kappa,
            AIso = modified?.Factor,
            ModifiedLifeH = modified?.LifeH,
            RelubricationIntervalH = greasing?.IntervalH,
            RelubricationG = greasing?.Grams,
            GreaseLifeH = greasing?.SealedLifeH,
            Lubrication = findings.Text("lubrication.method") is { } method
                ? new(findings.Text("lubrication.dn_method"), method, findings.Because("lubrication.advice"), lubricant?.Name, lubricant, findings.Fact<RunnerUp>().Name)
                : null,
            Fits = findings.OptionalFact<Fits>(),
            Clearance = findings.OptionalFact<Clearance>(),
            Seals = new(findings.List("seals.dn_options"), findings.Text("seals.choice")),
        };
    }
}
