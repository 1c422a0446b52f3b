using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Finds the highest load that a bearing takes for the required life, and checks it under that load.</summary>
internal sealed class LoadSearch(KnowledgeBase known, BearingCase seat)
{
    private const double LeastLoadN = 0.01;
    private const double MostLoadN = 1e9;
    private const int DigitsKept = 3;

    private static readonly int Rounds = SearchSettings.Count("load_search.rounds");
    private static readonly string[] LimitingChecks = SearchSettings.Words("load_search.checks");

    private readonly bool isThrustBearing = BearingLookup.Identify(known.Catalog, seat).Bearing.IsThrust;

    public Answer Run()
    {
        Requirements.Require(
            seat.Rpm == 0 || seat.RequiredLifeH is not null || seat.Machine is not null,
            "required_life",
            "it is missing, and the load that a bearing takes depends on it. Give it, such as 20000 h, or machine."
        );
        var holdingN = LeastLoadN;
        var failingN = MostLoadN;
        for (var round = 0; round < Rounds; round++)
        {
            var middleN = Math.Sqrt(holdingN * failingN);
            if (Holds(RollingCheck.Run(known, Under(middleN))))
            {
                holdingN = middleN;
            }
            else
            {
                failingN = middleN;
            }
        }

        var loaded = Under(RoundedDown(holdingN));
        var answer = RollingCheck.Run(known, loaded);
        if (!Holds(answer))
        {
            return answer with { Why = ["No load in this direction passes, however light.", .. answer.Why] };
        }

        var results = answer.Results with
        {
            PermissibleRadialLoadN = loaded.RadialLoadN,
            PermissibleAxialLoadN = loaded.AxialLoadN,
        };
        return answer with
        {
            Results = results,
            Why = ["It is checked at the highest load that it takes.", .. answer.Why],
        };
    }

    private static bool Holds(Answer answer) =>
        !answer.Checks.Any(check => LimitingChecks.Contains(check.Id) && IsUnmet(check));

    // A life that only follows from the machine is marginal when it is short, and still limits the load.
    private static bool IsUnmet(Check check)
    {
        var isUnproven = check is { Verdict: Verdict.NotChecked, Governing: true };
        var isShortLife = check is { Id: "life", Margin: < 0 };
        return check.Verdict == Verdict.Fail || isUnproven || isShortLife;
    }

    private static double RoundedDown(double loadN)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10(loadN)) + 1 - DigitsKept);
        return Math.Round(step * Math.Floor(loadN / step), 6);
    }

    /// <summary>The larger of the two loads is this one, and they keep the ratio that was given.</summary>
    private BearingCase Under(double loadN)
    {
        var larger = Math.Max(seat.Radial, seat.Axial);
        if (larger == 0)
        {
            return isThrustBearing ? seat with { AxialLoadN = loadN } : seat with { RadialLoadN = loadN };
        }

        return seat with
        {
            RadialLoadN = loadN * (seat.RadialLoadN / larger),
            AxialLoadN = loadN * (seat.AxialLoadN / larger),
        };
    }
}
