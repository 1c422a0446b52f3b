using System.Text.Json.Serialization;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Diagnosis;

/// <summary>The readings of a case, set against the design checks where those could be run.</summary>
/// <param name="LifeUsed">The hours run over the basic rating life.</param>
/// <param name="Kappa">Only of a lubricant that the user gave; one that the advisor chose is no evidence.</param>
/// <param name="Faults">The ids of the checks that fail.</param>
/// <param name="Doubts">Those, and the cautions.</param>
internal sealed record Service(
    Family Family,
    bool Checked,
    [property: JsonPropertyName("temperature_rise_K")] double? TemperatureRiseK,
    double? LifeUsed,
    double? Kappa,
    double? GreaseLifeUsed,
    IReadOnlyList<string> Faults,
    IReadOnlyList<string> Doubts
)
{
    /// <param name="design">The checks of the bearing, if its loads are given.</param>
    public static Service Of(BearingCase seat, Family family, Answer? design)
    {
        var checks = design?.Checks ?? [];
        return new(
            family,
            Checked: design is not null,
            TemperatureRiseK: seat.OperatingTemperatureC - seat.UsualTemperatureC,
            LifeUsed: seat.HoursRunH / design?.Results.BasicLifeH,
            Kappa: seat.DescribesLubrication ? design?.Results.Kappa : null,
            GreaseLifeUsed: seat.HoursRunH / design?.Results.GreaseLifeH,
            Faults: [.. checks.Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id)],
            Doubts: [.. checks.Where(IsDoubt).Select(check => check.Id)]
        );
    }

    // A check that is marginal but within its limit is no caution.
    private static bool IsDoubt(Check check) =>
        check is { Verdict: Verdict.Fail } or { Verdict: Verdict.Marginal, Margin: not >= 0 };
}
