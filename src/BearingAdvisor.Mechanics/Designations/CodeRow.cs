namespace BearingAdvisor.Mechanics.Designations;

/// <param name="Maker">Several are divided by slashes.</param>
/// <param name="IsMakersOwn">The code has this meaning only when that maker is named.</param>
/// <param name="AppliesTo">The kinds of bearing on which the code has this meaning; empty for all others.</param>
internal sealed record CodeRow(
    DesignationSystem System,
    string Position,
    string Code,
    string? Maker,
    bool IsMakersOwn,
    string Meaning,
    string? Effect,
    string Source,
    IReadOnlyList<string> AppliesTo
)
{
    public bool IsOf(string? maker) => maker is not null && Maker?.Split('/').Contains(maker) == true;
}
