namespace BearingAdvisor.Advising;

/// <summary>What the search gives up, once nothing has passed.</summary>
/// <param name="Life">A life that was only assumed need not be reached.</param>
internal sealed record Concession(bool Life);
