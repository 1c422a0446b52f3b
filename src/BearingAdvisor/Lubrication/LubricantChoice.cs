using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>A lubricant that is tried, as against one that the user gave.</summary>
internal sealed record Offer(bool UsedByPartner);

/// <summary>The lubricant that would be advised in place of the one that the user gave.</summary>
internal sealed record Rival(string Name, bool GivesThickerFilm);

/// <summary>Takes a bearing that has been through its checks on to its lubricant, modified life and upkeep.</summary>
internal static class LubricantChoice
{
    /// <param name="partner">The lubricant of the shaft's other bearing, which is preferred if it suits.</param>
    /// <param name="before">This bearing's trial with no partner. Only the partner's lubricant is tried again.</param>
    public static Findings Complete(
        KnowledgeBase known,
        Findings bearing,
        string? partner = null,
        LubricantTrial? before = null
    )
    {
        if (bearing.OptionalFact<LubricantTrial>() is not null)
        {
            return bearing;
        }

        if (LubricantFinder.Given(known.Catalog, GivenLubrication.Of(bearing)) is { } given)
        {
            return WithGiven(known, bearing, given);
        }

        var kinds = bearing.List(LubricationTopics.LubricantWanted);
        var trial = new LubricantSearch(known, bearing, partner, before).Try(kinds);
        var lubricated = trial.Winner?.Findings ?? known.Rules.Run(LubricationStages.FilmOnly, bearing);
        return known.Rules.Run(LubricationStages.Service, lubricated, trial);
    }

    /// <summary>What became of each lubricant. Those that lost on the same ground share an entry.</summary>
    public static IEnumerable<Weighing> Weighings(Findings complete)
    {
        var trial = complete.Fact<LubricantTrial>();
        var runnersUp = trial.Ranked.Skip(1).ToList();
        Ground WhyBehind(Assessment loser) => LubricantRanking.Preference.WhyBehind(loser, trial.Ranked[0]);

        // A lubricant's findings hold the bearing's faults too, which the winner shares and which are not its doing.
        HashSet<string?> sharedFaults = [.. trial.Winner?.Faults.Select(check => check.Rule) ?? []];
        var chosenOrUnsuitable = trial
            .Tried.Except(runnersUp)
            .Select(lubricant => Weigh(lubricant, trial.Winner, sharedFaults));
        var outranked = runnersUp.GroupBy(WhyBehind).Select(alike => Together(alike, "outranked", alike.Key));
        var notWeighed = trial
            .Untried.GroupBy(lubricant => lubricant.Rank(LubricationTopics.LubricantRankOrigin))
            .Select(alike => Together(alike, "not-weighed", WhyBehind(alike.First())));
        return [.. chosenOrUnsuitable, .. outranked, .. notWeighed];
    }

    private static Weighing Weigh(Assessment lubricant, Assessment? winner, HashSet<string?> sharedFaults)
    {
        var weighing = LubricantRanking.Preference.Weigh("lubricant", lubricant, winner, LubricationTopics.Unsuitable);
        return weighing with { Grounds = [.. weighing.Grounds.Where(ground => !sharedFaults.Contains(ground.Rule))] };
    }

    private static Weighing Together(IEnumerable<Assessment> alike, string outcome, Ground ground)
    {
        var first = alike.First().ToWeighing("lubricant", outcome, [ground]);
        List<string> others = [.. alike.Skip(1).Select(lubricant => lubricant.Name)];
        return first with { Alike = others.Count > 0 ? others : null };
    }

    private static Findings WithGiven(KnowledgeBase known, Findings bearing, Lubricant given)
    {
        var screened = known.Rules.Run(LubricationStages.Screening, bearing, given);
        var lubricated = known.Rules.Run(LubricationStages.Lubricant, screened);
        var noTrial = new LubricantTrial([], [], []);
        var advised = lubricated.Holds(LubricationTopics.RivalWanted)
            ? new LubricantSearch(known, bearing).Try([given.Kind]).Winner
            : null;
        if (advised is null)
        {
            return known.Rules.Run(LubricationStages.Service, lubricated, noTrial);
        }

        // An advised grease of unknown viscosity gives no ground to excuse a film that is known to be thin.
        var givenIsAsThick = lubricated.Fact<Film>().Kappa >= advised.Findings.Fact<Film>().Kappa;
        var rival = new Rival(advised.Name, GivesThickerFilm: !givenIsAsThick);
        return known.Rules.Run(LubricationStages.Service, lubricated, noTrial, rival);
    }
}
