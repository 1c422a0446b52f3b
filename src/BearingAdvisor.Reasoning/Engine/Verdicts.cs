namespace BearingAdvisor.Reasoning.Engine;

/// <summary>How the verdicts of checks make that of an answer.</summary>
internal static class Verdicts
{
    /// <summary>With no check at all the answer is incomplete, since what is unknown is never fine.</summary>
    public static Verdict Worst(Conclusion[] checks, bool waivesUnmadeHouseChecks)
    {
        if (checks.Length == 0)
        {
            return Verdict.Incomplete;
        }

        var worst = Verdict.Pass;
        foreach (var check in checks)
        {
            var verdict = CountedAs(check, waivesUnmadeHouseChecks);
            if (verdict > worst)
            {
                worst = verdict;
            }
        }

        return worst;
    }

    private static Verdict CountedAs(Conclusion check, bool waivesUnmadeHouseChecks)
    {
        var verdict = check.Verdict;
        if (verdict != Verdict.NotChecked)
        {
            return verdict;
        }

        var isWaived = !check.IsGoverning || (waivesUnmadeHouseChecks && check.Rule.IsHouse);
        return isWaived ? Verdict.Pass : Verdict.Incomplete;
    }
}
