using BearingAdvisor.Advising;
using BearingAdvisor.Auditing;
using BearingAdvisor.Input;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>Checks a named liner at each of its operating points, or weighs them all.</summary>
internal static class LinerChoice
{
    private static readonly Preference Preference = new(
        Aspect.Plain(liner => liner.Excluded ? 2 : liner.Passes ? 0 : 1, (_, _) => "It does not pass."),
        Aspect.Plain(liner => liner.Shortfall, (_, _) => "It misses by more."),
        Aspect.Ruled("rank.house"),
        Aspect.Ruled("rank.regime"),
        Aspect.Plain(liner => (double)liner.Verdict, (_, winner) => $"It is marginal, and {winner.Name} passes cleanly."),
        Aspect.Ruled("rank.layout"),
        Aspect.Ruled("rank.material"));

    /// <param name="duty">With the film, if one is counted on.</param>
    public static Answer Run(string kind, KnowledgeBase known, BearingCase seat, Findings duty)
    {
        var choosing = seat is { Liner: null, LinerName: null };
        var liners = seat.Liner is { } own ? [own] : seat.LinerName is { } name ? Find(known.Catalog, name) : known.Catalog.Liners;
        var assessed = Preference.Order(liners.Select(liner => new Assessment(known.Rules.Run(Stages.Plain, duty, liner)))).DistinctBy(liner => liner.Findings.Fact<Liner>().Id).ToList();
        var ranked = assessed.Where(liner => !liner.Excluded).DefaultIfEmpty(assessed[0]).ToList();
        var (best, findings) = (ranked[0], ranked[0].Findings);
        var nothingPasses = choosing && !best.Passes;
        var answer = Answer.From(kind, seat, findings, new()
        {
            Family = Family.Plain,
            Liner = nothingPasses ? null : findings.Fact<Liner>(),
            Radial = findings.OptionalFact<JournalFigures>(),
            Thrust = findings.OptionalFact<ThrustFigures>(),
            Film = FilmSearch.Shown(findings),
            Wear = findings.OptionalFact<WearFigures>(),
            Construction = new(
                findings.Text("build"), findings.Text("plain.lubricant"), findings.Text("regime"),
                (findings.Text("regime") == "fluid" ? findings.OptionalFact<OilFilm>()?.FrictionCoefficient : null) ?? findings.Number("friction_coefficient"), findings.Number("journal_hardness_HRC"), findings.Number("journal_Ra_um")),
            NearestMiss = nothingPasses ? best.ToCandidate() : null,
            Alternatives = choosing ? [.. ranked.Skip(1).Where(liner => liner.Passes).Take(Shortlist.MostAlternatives).Select(liner => liner.ToCandidate())] : null,
            Rejected = choosing ? [.. ranked.Where(liner => !liner.Passes).Take(Shortlist.MostRejected).Select(liner => liner.ToCandidate())] : null,
        });
        var chosen = findings.Fact<Liner>();
        string[] topics = ["rank.material", "build", "regime", "plain.lubricant"];
        return answer with
        {
            Verdict = nothingPasses ? Verdict.Fail : answer.Verdict,
            Reasons = nothingPasses ? [$"None of the {ranked.Count} liners passes."] : [.. topics.Skip(choosing ? 0 : 1).Select(findings.Because).OfType<string>()],
            Notes = chosen.Note is null ? answer.Notes : [.. answer.Notes, $"Of this liner's limits the catalogue says: {chosen.Note}."],
            Assumptions = chosen.Source?.Contains("unconfirmed", StringComparison.Ordinal) == true
                ? [.. answer.Assumptions, $"Some of the liner's figures are unconfirmed ({chosen.Source})."]
                : answer.Assumptions,
            Evidence = () => [Scope.Of(findings, choosing ? assessed.Select(liner => Preference.Weigh("liner", liner, nothingPasses ? null : best)) : [])],
        };
    }

    /// <summary>The operating points of the material with this id or name, or with a name that ends in this grade.</summary>
    public static IReadOnlyList<Liner> Find(Catalog catalog, string typed)
    {
        // Textbooks print БрОФ with a zero for the letter.
        static string Key(string text) => MarkingText.Key(text).Replace('0', 'O');
        static IEnumerable<string> Endings(string name) => name.Split(' ') is var words ? words.Select((_, i) => Key(string.Concat(words[i..]))) : [];
        var key = Key(typed);
        var found = catalog.Liners.Where(liner => Key(liner.Id) == key || Key(liner.Name) == key || Key(liner.NameRu ?? liner.Name) == key).ToList();
        if (found.Count == 0)
        {
            found = [.. catalog.Liners.Where(liner => liner.Group != "course_family" && Endings(liner.Name).Concat(Endings(liner.NameRu ?? liner.Name)).Contains(key))];
        }

        var ids = found.Select(liner => liner.Id).Distinct().ToList();
        return ids.Count == 1 ? found : throw new CaseException("liner", ids.Count > 1
            ? $"{Spelling.Quote(typed)} fits several liners. Choose from {string.Join(", ", ids)}."
            : $"{Spelling.Quote(typed)} is not in the catalogue.{Spelling.Suggest(typed, catalog.Liners.Select(liner => liner.Id))} See catalog liners.");
    }
}
