namespace BearingAdvisor.Cli;

/// <summary>Prepares on another core what the answer will need, while this one reads the case and opens the catalogue.</summary>
internal static class Warmup
{
    public static void Start(bool plain, bool json) => _ = Task.Run(() =>
    {
        _ = plain ? [RuleBase.Plain] : new[] { RuleBase.Rolling, RuleBase.Screening, RuleBase.RollingDuty, RuleBase.Choice, RuleBase.Lubricant, RuleBase.Detail };
        _ = json ? AnswerJson.Readable.Answer : null;
    });
}
