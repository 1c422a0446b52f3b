namespace BearingAdvisor.Cli;

/// <summary>Compiles on another core the rules that the answer will need, while this one reads the case and opens the catalogue.</summary>
internal static class Warmup
{
    public static void Start(bool plain) => _ = Task.Run(() =>
        plain ? [RuleBase.Plain] : new[] { RuleBase.Rolling, RuleBase.Screening, RuleBase.RollingDuty, RuleBase.Choice, RuleBase.Lubricant, RuleBase.Service, RuleBase.Drawing });
}
