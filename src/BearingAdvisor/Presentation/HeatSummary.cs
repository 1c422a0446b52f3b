using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>A rolling bearing's friction and temperature, in words.</summary>
internal static class HeatSummary
{
    public static string Friction(Thermal thermal) =>
        $"about {Number(thermal.PowerW)} W, or {Number(thermal.FrictionMomentNmm)} N·mm"
        + Phrase.IfKnown("; ", thermal.StartingMomentNmm, " N·mm to start");

    public static string Heat(Thermal thermal, string? method)
    {
        var isCirculated = method is "oil-circulation" or "oil-jet" && thermal.OilFlowNeededLMin > 0;
        var flow = $"{Number(thermal.OilFlowNeededLMin)} l/min of oil";
        var wouldRunHotter = thermal.BalanceC is null || thermal.BalanceC > thermal.PermittedC;
        if (isCirculated && wouldRunHotter && thermal.TemperatureC == thermal.PermittedC)
        {
            return $"{Degrees(thermal.PermittedC)} °C, held by {flow}; without that flow, {Balance(thermal)}";
        }

        List<string> parts =
            thermal.TemperatureC == thermal.BalanceC
                ? [Balance(thermal)]
                : [$"checked at {Degrees(thermal.TemperatureC)} °C", $"worked out, {Balance(thermal)}"];
        var permitted = $"{Degrees(thermal.PermittedC)} °C";
        if (isCirculated)
        {
            parts.Add($"holding {permitted} takes {flow}");
        }
        else if (thermal.SafeSpeedRpm > 0)
        {
            var safeRpm = Number(thermal.SafeSpeedRpm.Value);
            parts.Add($"estimated apart, the thermally safe speed for {permitted} is {safeRpm} rpm");
        }

        return string.Join("; ", parts);
    }

    private static string Balance(Thermal thermal)
    {
        var air = $"in air at {Degrees(thermal.AmbientC)} °C";
        return thermal is { BalanceC: { } celsius, BalanceLowC: { } low, BalanceHighC: { } high }
            ? $"about {Degrees(celsius)} °C ({Degrees(low)} to {Degrees(high)}) {air}"
            : $"no balance {air}";
    }

    // A tenth of a degree would claim more than the balance knows.
    private static string Degrees(double celsius) => Number(Math.Round(celsius));
}
