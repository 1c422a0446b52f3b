using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>The unanswered observation on which the leading modes disagree most.</summary>
internal static class NextLookSearch
{
    // Less than this, an answer would hardly move the ranking.
    private const double LeastSpread = 0.05;

    public static NextLook? Find(IReadOnlyList<Observation> known, Signs signs, List<Findings> ranked)
    {
        // Two points halve a mode's say, so the leaders decide, and with no evidence yet all modes do.
        var weights = ranked.ConvertAll(mode =>
            Math.Pow(2, (mode.Fact<Match>().Score - ranked[0].Fact<Match>().Score) / 2)
        );
        var open = known
            .Where(observation => !signs.Seen.Contains(observation.Id) && !signs.NotSeen.Contains(observation.Id))
            .Select(observation =>
            {
                var swings = ranked.ConvertAll(mode =>
                    ScoreMode.Worth(mode, observation.Id) is var worth ? worth.Seen - worth.NotSeen : 0
                );
                var mean = swings.Zip(weights, (swing, weight) => swing * weight).Sum() / weights.Sum();
                var favoured = Enumerable.Range(0, ranked.Count).MaxBy(i => (swings[i] - mean) * weights[i]);
                return (
                    Look: new NextLook(
                        observation.Id,
                        observation.Description,
                        observation.Stage == "dismounted" && !signs.Dismounted,
                        ranked[favoured].Fact<FailureMode>().Id
                    ),
                    Spread: swings.Zip(weights, (swing, weight) => weight * (swing - mean) * (swing - mean)).Sum()
                        / weights.Sum(),
                    Possible: !signs.Dismounted || observation.Stage != "running"
                );
            });
        return open.Where(one => one.Spread >= LeastSpread && one.Possible)
            .OrderBy(one => one.Look.NeedsDismounting)
            .ThenByDescending(one => one.Spread)
            .Select(one => one.Look)
            .FirstOrDefault();
    }
}
