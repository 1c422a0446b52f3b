namespace BearingAdvisor.Shafts;

/// <summary>A solved shaft, and the answers about its bearings.</summary>
/// <param name="Answers">One for a pair of bearings, or else one for each support.</param>
/// <param name="Bearings">By support; empty when no bearing was asked about.</param>
internal sealed record SupportedShaft(
    ShaftState State,
    IReadOnlyList<Answer> Answers,
    IReadOnlyList<Results> Bearings,
    Arrangement? Arrangement
)
{
    public bool HasEveryBearing => Bearings.All(seat => seat.Bearing is not null || seat.Liner is not null);

    public Results? BearingAt(int support) => Bearings.ElementAtOrDefault(support);
}
