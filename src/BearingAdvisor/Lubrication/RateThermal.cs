using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Lubrication;

internal sealed class RateThermal()
    : Calculation<Heat, Thermal>(
        id: "calculate.thermal",
        method: "SKF's friction at the temperature that counts. The reference speed is ISO 15312's; the safe speed and "
            + "the flow of oil are those that hold the permitted temperature.",
        source: "SKF-general-RU; iso-15312; project-rule",
        reads: "film_temperature_C permitted_C heat_uncertainty bearing.n_ref_rpm table.friction"
    )
{
    private static readonly double[] SpeedShares = SearchSettings.Numbers("heat.plot_speed_shares");

    protected override Thermal? Compute(Heat heat, Findings findings)
    {
        if (heat.Model is not { } model)
        {
            return null;
        }

        var celsius = findings.Settled(RollingTopics.FilmTemperatureC);
        var permittedC = findings.Settled(RollingTopics.PermittedC);
        var uncertainty = findings.Settled(LubricationTopics.HeatUncertainty);
        var ambientC = model.Path.AmbientC;
        var riseK = heat.BalanceC - ambientC;
        return new()
        {
            FrictionMomentNmm = model.Friction.MomentNmm(model.ViscosityAt(celsius)),
            StartingMomentNmm = model.Friction.StartingMomentNmm,
            PowerW = model.PowerAtW(celsius),
            TemperatureC = celsius,
            BalanceC = heat.BalanceC,
            BalanceLowC = ambientC + riseK / uncertainty,
            BalanceHighC = ambientC + riseK * uncertainty,
            AmbientC = ambientC,
            HeatDissipationWK = model.Path.DissipationWK,
            ReferenceSpeedRpm = model.Friction.ReferenceRpm(),
            PermittedC = permittedC,
            SafeSpeedRpm = model.Friction.SafeRpm(model.Path.SpareW(permittedC), model.ViscosityAt(permittedC)),
            OilFlowNeededLMin = model.Path.OilFlowNeededLMin(model.PowerAtW(permittedC), permittedC),
            Curve = findings.Fact<BearingCase>().AmbientTemperatureC is null ? null : CurveOf(model),
        };
    }

    protected override string Explain(Thermal result, Findings findings) =>
        $"At {Wording.Number(result.TemperatureC)} °C the friction takes {Wording.Number(result.PowerW)} W. To hold "
        + $"{Wording.Number(result.PermittedC)} °C the speed in rpm may be {Wording.Of(result.SafeSpeedRpm)}, or "
        + $"{Wording.Number(result.OilFlowNeededLMin)} l/min of oil must circulate.";

    private static List<TemperatureAtSpeed> CurveOf(HeatModel model)
    {
        List<TemperatureAtSpeed> curve = [];
        foreach (var share in SpeedShares)
        {
            if (model.BalanceAtC(share * model.Rpm) is not { } celsius)
            {
                break;
            }

            curve.Add(new(share * model.Rpm, celsius));
        }

        return curve;
    }
}
