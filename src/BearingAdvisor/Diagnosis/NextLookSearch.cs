using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>Finds the unanswered observation on which the leading modes disagree most.</summary>
internal sealed class NextLookSearch(Signs signs, List<Findings> ranked)
{
    // With less variance than this, an answer would hardly move the ranking.
    private const double LeastVariance = 0.05;

    // A mode's say halves with each such lag, so the leaders decide, and with no evidence yet all modes do.
    private const double HalvingPoints = 2;

    private readonly List<double> weights = ranked.ConvertAll(mode =>
        Math.Pow(2, (ModeMatch.ScoreOf(mode) - ModeMatch.ScoreOf(ranked[0])) / HalvingPoints)
    );

    /// <summary>What can be seen without dismounting the bearing comes first.</summary>
    public NextLook? Among(IEnumerable<Observation> observations)
    {
        var telling = observations.Where(IsOpen).Select(Weigh).Where(question => question.Variance >= LeastVariance);
        var best = telling
            .OrderBy(question => question.Look.NeedsDismounting)
            .ThenByDescending(question => question.Variance);
        return best.FirstOrDefault()?.Look;
    }

    private bool IsOpen(Observation observation)
    {
        var isAnswered = signs.Seen.Contains(observation.Id) || signs.NotSeen.Contains(observation.Id);
        var isTooLate = signs.Dismounted && observation.NeedsMachineRunning();
        return !isAnswered && !isTooLate;
    }

    private Question Weigh(Observation observation)
    {
        var swings = ranked.ConvertAll(mode => SignWorth.To(mode, observation.Id).Swing);
        var mean = swings.Zip(weights, (swing, weight) => swing * weight).Sum() / weights.Sum();
        var squares = swings.Zip(weights, (swing, weight) => weight * (swing - mean) * (swing - mean));
        var favoured = Enumerable.Range(0, ranked.Count).MaxBy(i => (swings[i] - mean) * weights[i]);
        var needsDismounting = observation.NeedsPartOut() && !signs.Dismounted;
        var look = new NextLook(
            observation.Id,
            observation.Description,
            needsDismounting,
            ranked[favoured].Fact<FailureMode>().Id
        );
        return new(look, squares.Sum() / weights.Sum());
    }

    private sealed record Question(NextLook Look, double Variance);
}
