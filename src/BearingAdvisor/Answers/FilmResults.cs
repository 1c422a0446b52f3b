using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>A journal's oil film at one clearance. Where no film carries the load, only the first four figures and the temperatures are known.</summary>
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

/// <summary>The film at the end of the fit where it is thinner, and the worst of both ends.</summary>
public sealed record OilFilm : FilmPoint
{
    public OilFilm() { }

    [System.Diagnostics.CodeAnalysis.SetsRequiredMembers]
    internal OilFilm(FilmPoint thinnest)
        : base(thinnest) { }

    public double DiameterMm { get; init; }
    public double LengthMm { get; init; }
    public string? Fit { get; init; }
    public string? Oil { get; init; }
    public OilSupply Supply { get; init; }

    /// <summary>What leaks from the ends and must be fed in.</summary>
    public double? SupplyLMin { get; init; }

    /// <summary>What the roughness needs, and what the shaft's slope leaves at the edge.</summary>
    public double HLimitUm { get; init; }
    public double? HEdgeUm { get; init; }
    public double HTrumplerUm => 5 + 0.04 * DiameterMm;

    [JsonPropertyName("hottest_C")]
    public double? HottestC { get; init; }
    public double? LiftOffRpm { get; init; }

    /// <summary>The speed over that of lift-off.</summary>
    public double? SpeedReserve { get; init; }
    public double? LeastEccentricity { get; init; }
    public double? MostEccentricity { get; init; }

    /// <summary>ω·√(c/g).</summary>
    public double WhirlNumber { get; init; }

    /// <summary>The Reynolds number over that at which laminar flow ends.</summary>
    public double Turbulence { get; init; }

    [JsonPropertyName("start_p_MPa")]
    public double StartPressureMpa { get; init; }

    /// <summary>Tight, then loose; one alone if the clearance was given.</summary>
    public IReadOnlyList<FilmPoint> Ends { get; init; } = [];

    /// <summary>In the middle plane, by degrees from the widest gap.</summary>
    public IReadOnlyList<FilmPressure>? Profile { get; init; }

    /// <summary>The same bearing at other speeds, each with its own heat balance.</summary>
    public IReadOnlyList<FilmAtSpeed>? BySpeed { get; init; }
}

public sealed record FilmPressure(double AngleDeg, [property: JsonPropertyName("p_MPa")] double PressureMpa);

public sealed record FilmAtSpeed(double SpeedRpm, double HMinUm, double FrictionCoefficient);
