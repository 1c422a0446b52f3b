namespace BearingAdvisor.Auditing;

/// <summary>A past decision made again.</summary>
/// <param name="Causes">The rules and figures that have changed and had a part in either decision.</param>
public sealed record Replay(string Id, bool Same, IReadOnlyList<Difference> Differences, IReadOnlyList<string> Causes);

/// <param name="Path">Into the answer's JSON. A value is null where that answer has none.</param>
public sealed record Difference(string Path, string? Then, string? Now);

/// <summary>The past decisions that proposed rules would turn, of those that were tried.</summary>
/// <param name="Refused">
/// The ids of those that are refused today even without the proposal, so that its effect on them is unknown.
/// </param>
public sealed record Impact(int Decisions, IReadOnlyList<Replay> Flips, IReadOnlyList<string> Refused);
