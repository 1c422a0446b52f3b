using System.Text.Json.Serialization;

namespace BearingAdvisor;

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
