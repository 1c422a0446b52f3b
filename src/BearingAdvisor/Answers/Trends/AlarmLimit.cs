namespace BearingAdvisor;

/// <summary>A level of one quantity that raises an alarm.</summary>
/// <param name="Alarm">warn, replace or stop.</param>
/// <param name="Rule">The id of the rule that set it.</param>
/// <param name="ReachedH">When enough readings in a row first held it; null if never.</param>
public sealed record AlarmLimit(string Quantity, string Alarm, double Level, string? Rule, double? ReachedH);
