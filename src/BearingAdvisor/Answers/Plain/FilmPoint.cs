using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>
/// A journal's oil film at one clearance. Where no film carries the load, only the first four figures and the
/// temperatures are known.
/// </summary>
public record FilmPoint
{
    public required double RadialClearanceMm { get; init; }

    [JsonPropertyName("viscosity_Pa_s")]
    public required double ViscosityPaS { get; init; }

    /// <summary>Raimondi and Boyd's number.</summary>
    [JsonPropertyName("sommerfeld_S")]
    public required double SommerfeldS { get; init; }

    /// <summary>The number of ISO and DIN, 1/(2π·S).</summary>
    [JsonPropertyName("sommerfeld_So")]
    public double SommerfeldSo => 1 / (2 * Math.PI * SommerfeldS);
    public double? Eccentricity { get; init; }
    public double? HMinUm { get; init; }
    public double? AttitudeDeg { get; init; }
    public double? FrictionCoefficient { get; init; }

    [JsonPropertyName("friction_power_W")]
    public double? FrictionPowerW { get; init; }
    public double? FlowLMin { get; init; }
    public double? SideFlowLMin { get; init; }

    [JsonPropertyName("p_max_MPa")]
    public double? PeakPressureMpa { get; init; }

    /// <summary>By the heat balance: of the film, and of the oil where it is hottest.</summary>
    [JsonPropertyName("temperature_C")]
    public double? TemperatureC { get; init; }

    [JsonPropertyName("outlet_C")]
    public double? OutletC { get; init; }
}
