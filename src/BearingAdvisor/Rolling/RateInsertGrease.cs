using BearingAdvisor.General;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The life of an insert's grease and, if it can be regreased, how often and with how much.</summary>
internal sealed record InsertUpkeep(double? LifeH, double? IntervalH, double? Grams);

internal sealed class RateInsertGrease()
    : Calculation<Insert, InsertUpkeep>(
        id: "calculate.insert-grease",
        method: "log L = 6.10 − 4.4·10⁻⁶·dmn − 2.5·(P/C − 0.05) − (0.021 − 1.8·10⁻⁸·dmn)·T. It is regreased after "
            + "a share of that, or sooner where the maker's table for heat and dirt says so.",
        source: "FYH-3300",
        reads: "LoadFigures film_temperature_C greasing.attitude insert_service.surroundings "
            + "insert_service.hours_a_day insert_service.share_of_grease_life table.insert_regreasing"
    )
{
    protected override InsertUpkeep? Compute(Insert insert, Findings findings)
    {
        if (
            RunningDuty.Of(findings).IsStanding
            || findings.Fact<LoadFigures>() is not { Ndm: { } ndm, LoadToRating: { } load }
        )
        {
            return null;
        }

        var celsius = findings.Settled(RollingTopics.FilmTemperatureC);
        var lifeH = findings.Settled(RollingTopics.GreasingAttitude) * InsertGrease.LifeH(ndm, load, celsius);
        if (!insert.Relubricable)
        {
            return new(lifeH, IntervalH: null, Grams: null);
        }

        double?[] intervals =
        [
            lifeH * findings.Settled(RollingTopics.InsertShareOfGreaseLife),
            ByTableH(celsius, findings),
        ];
        return new(lifeH, intervals.Min(), insert.RegreaseG);
    }

    protected override string Explain(InsertUpkeep result, Findings findings) =>
        $"The life of its grease in hours is {Wording.Of(result.LifeH)}, "
        + $"and the interval for regreasing {Wording.Of(result.IntervalH)}.";

    private static double? ByTableH(double celsius, Findings findings)
    {
        var row = findings.Fact<Catalog>().Parts.InsertRegreasing.FirstOrDefault(band => celsius <= band.ToC);
        var days = findings.Text(RollingTopics.InsertSurroundings) switch
        {
            "wet" => row?.WetDays,
            "dusty" => row?.DustyDays,
            _ => row?.CleanDays,
        };
        return days * findings.Settled(RollingTopics.InsertHoursADay);
    }
}
