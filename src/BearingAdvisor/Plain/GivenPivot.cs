using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>A pivot as the case gives it, with the rules' default for an open cup material.</summary>
/// <param name="CupRadiusMm">Infinite for a flat cup.</param>
internal sealed record GivenPivot(double TipRadiusMm, double CupRadiusMm, CupMaterial Cup)
{
    /// <summary>Null when the case gives no tip, and so describes a centre.</summary>
    public static GivenPivot? Of(BearingCase seat, Findings defaults)
    {
        if (seat.TipRadiusMm is not { } tipRadius)
        {
            return null;
        }

        var cup = seat.Cup ?? Wording.Parse<CupMaterial>(defaults.Text(PlainTopics.PointCup) ?? "");
        return new(tipRadius, seat.CupRadiusMm ?? double.PositiveInfinity, cup);
    }
}
