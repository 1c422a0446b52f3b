using System.Globalization;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>Cures that take heat away from a rolling bearing, or give a closed one a grease that stands it.</summary>
internal sealed class HeatCures(Answer doubtful)
{
    private const string GreaseLife = "grease-life";

    private static readonly double[] OutsideHeatShares = SearchSettings.Numbers("cure.outside_heat_shares");
    private static readonly double[] HeatPathFactors = SearchSettings.Numbers("cure.heat_path_factors");

    private readonly BearingCase seat = doubtful.Input;

    public IEnumerable<IEnumerable<Proposal>> Cooling =>
        IsTooHot && doubtful.Results.Thermal is { } thermal ? [OilFlow(thermal), HeatPath(thermal), OutsideHeat()] : [];

    private bool IsTooHot =>
        seat.OperatingTemperatureC is null
        && doubtful.Checks.Any(check => check is { Id: "runaway" or "temperature", Verdict: Verdict.Fail });

    /// <summary>A short grease life is only marginal, and gets this cure all the same.</summary>
    public IEnumerable<Proposal> BetterFill()
    {
        var ofFill = doubtful.Trace.Select(step => step.Concluded.GetValueOrDefault("better_fill_factor"));
        var factors = ofFill
            .OfType<string>()
            .Select(factor => double.Parse(factor, CultureInfo.InvariantCulture))
            .ToList();
        if (
            factors.Count == 0
            || !doubtful.Checks.Any(check => check.Id.EndsWith(GreaseLife, StringComparison.Ordinal))
        )
        {
            yield break;
        }

        var factor = factors.Max();
        var words = $"The same bearing with a long-life grease, of performance factor {Wording.Number(factor)}.";
        yield return new("fill", seat with { GreasePerformanceFactor = factor }, _ => words);
    }

    private IEnumerable<Proposal> OilFlow(Thermal thermal)
    {
        if (doubtful.Results.Bearing?.IsClosed == true || thermal.OilFlowNeededLMin == 0)
        {
            yield break;
        }

        var flow = Math.Ceiling(10 * thermal.OilFlowNeededLMin) / 10;
        var isGreased = doubtful.Results.Lubrication?.Specification?.Kind == "grease";
        var oiled = isGreased ? seat with { Lubricant = null, OwnLubricant = null } : seat;
        yield return new("cooling", oiled with { OilFlowLMin = flow }, _ =>
            $"Cooled oil, circulating at {Wording.Number(flow)} l/min."
        );
    }

    private IEnumerable<Proposal> HeatPath(Thermal thermal) =>
        HeatPathFactors
            .Select(factor => factor * thermal.HeatDissipationWK)
            .Select(shedWK => new Proposal("cooling", seat with { HeatDissipationWK = shedWK }, _ =>
                $"A housing that sheds {Wording.Number(shedWK)} W/K, by fins, a fan or a water jacket."
            ));

    private IEnumerable<Proposal> OutsideHeat() =>
        OutsideHeatShares
            .Where(_ => seat.OutsideHeatW > 0)
            .Select(share => share * seat.OutsideHeatW)
            .Select(heatW => new Proposal("cooling", seat with { OutsideHeatW = heatW }, _ =>
                $"A heat shield or a cooling disc that leaves {Wording.Of(heatW)} W of the outside heat."
            ));
}
