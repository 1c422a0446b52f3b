using BearingAdvisor.Lubrication;
using BearingAdvisor.Presentation;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Selection;

internal static class FamilyComparison
{
    public static FamilyBest Summary(Answer answer) =>
        answer.Results is { Bearing: { } bearing } rolling
            ? new(
                Family.Rolling,
                bearing.Name,
                answer.Verdict ?? default,
                bearing.BoreMm,
                bearing.OutsideMm,
                bearing.WidthMm,
                rolling.Friction?.PowerW,
                Life(rolling),
                Life(rolling) == rolling.GreaseLifeH && rolling.GreaseLifeH is not null ? "its grease" : "fatigue",
                $"{rolling.Lubrication?.Method.Replace('-', ' ')}; {(Upkeep.InWords(rolling) is { Length: > 0 } service ? service : rolling.GreaseLifeH is null ? "watch the supply" : "greased for life")}"
            )
            : Plain(answer, answer.Results);

    private static double? Life(Results rolling) =>
        new[] { rolling.BasicLifeH, rolling.ModifiedLifeH, rolling.GreaseLifeH }.Min();

    private static FamilyBest Plain(Answer answer, Results plain) =>
        new(
            Family.Plain,
            plain.Liner?.Name ?? "",
            answer.Verdict ?? default,
            plain.Radial?.DiameterMm ?? plain.Thrust?.InnerDiameterMm,
            null,
            plain.Radial?.LengthMm,
            (plain.Radial?.FrictionPowerW ?? 0) + (plain.Thrust?.FrictionPowerW ?? 0),
            plain.Wear?.LifeH,
            plain.Construction?.FrictionRegime == "fluid" ? "wear at starts and stops" : "wear",
            plain switch
            {
                { Construction.FrictionRegime: "fluid", Film: { } film } =>
                    $"{film.Oil} by {Name(film.Supply)}, {Of(film.SupplyLMin)} l/min",
                { Construction.Lubricant: "none" } => "none",
                _ => $"{plain.Construction?.Lubricant}, without a break",
            }
        );
}
