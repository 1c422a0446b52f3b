using BearingAdvisor.Inference;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>The rows that a marking may mean, under one duty. Each is rated once.</summary>
internal sealed class RowRatings(KnowledgeBase known, Findings demands)
{
    private readonly BearingCase seat = demands.Fact<BearingCase>();
    private readonly Dictionary<Bearing, Findings> ratings = new(ReferenceEqualityComparer.Instance);

    public Findings Of(Bearing row)
    {
        if (!ratings.TryGetValue(row, out var rated))
        {
            rated = BearingRating.Of(known, demands, row);
            ratings[row] = rated;
        }

        return rated;
    }

    public MatchingBearing WorstOf(Matches matches)
    {
        List<MatchingBearing> rivals = [];
        foreach (var match in matches.All)
        {
            if (!rivals.Exists(rival => Standing.IsNoBetter(rival.Bearing, match.Bearing, seat)))
            {
                rivals.Add(match);
            }
        }

        return rivals is [var only]
            ? only
            : rivals.OrderBy(rival => StandingOf(rival.Bearing), Standing.WorstFirst).First();
    }

    // A given grease holds the bearing to its speed limit with grease, even where the duty alone would call for oil.
    public Standing StandingOf(Bearing row)
    {
        var hasGivenLubricant = seat.Lubricant is not null || seat.OwnLubricant is not null;
        return Standing.Of(hasGivenLubricant ? LubricantChoice.Complete(known, Of(row)) : Of(row));
    }
}
