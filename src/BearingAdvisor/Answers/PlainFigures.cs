using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>The radial part of a plain bearing.</summary>
public sealed record JournalFigures
{
    public required double DiameterMm { get; init; }
    public required double LengthMm { get; init; }
    public double LengthRatio => LengthMm / DiameterMm;

    /// <summary>Under the load at starting, if that was given.</summary>
    [JsonPropertyName("start_p_MPa")]
    public double? StartPressureMpa { get; init; }

    [JsonPropertyName("p_MPa")]
    public required double PressureMpa { get; init; }

    [JsonPropertyName("v_m_s")]
    public required double SpeedMs { get; init; }

    [JsonPropertyName("pv_MPa_m_s")]
    public double PvMpaMs => PressureMpa * SpeedMs;

    [JsonPropertyName("friction_power_W")]
    public required double FrictionPowerW { get; init; }

    /// <summary>The larger of p and pv, each as a share of the liner's limit. On a full film, p alone.</summary>
    public double? LimitShare { get; init; }

    /// <summary>The share of those limits that a plastic liner is estimated to keep at its temperature.</summary>
    public double? ShareLeftHot { get; init; }
}

/// <summary>A composite liner's life by its maker's formula: the shorter of bush and washer.</summary>
public sealed record WearFigures(double LifeH);

/// <summary>A hydrostatic thrust pad.</summary>
public sealed record PadFigures
{
    public required double DiameterMm { get; init; }
    public required double RecessDiameterMm { get; init; }
    public required double FilmUm { get; init; }
    public string? Oil { get; init; }
    public required PadFeed Feed { get; init; }

    [JsonPropertyName("viscosity_Pa_s")]
    public required double ViscosityPaS { get; init; }

    [JsonPropertyName("recess_pressure_MPa")]
    public required double RecessPressureMpa { get; init; }

    [JsonPropertyName("supply_pressure_MPa")]
    public required double SupplyPressureMpa { get; init; }

    /// <summary>What lifts it from rest.</summary>
    [JsonPropertyName("lift_pressure_MPa")]
    public required double LiftPressureMpa { get; init; }

    [JsonPropertyName("pump_pressure_MPa")]
    public double PumpPressureMpa => Math.Max(SupplyPressureMpa, LiftPressureMpa);
    public required double FlowLMin { get; init; }

    [JsonPropertyName("pumping_power_W")]
    public required double PumpingPowerW { get; init; }

    [JsonPropertyName("friction_power_W")]
    public required double FrictionPowerW { get; init; }

    [JsonPropertyName("stiffness_N_um")]
    public required double StiffnessNUm { get; init; }

    [JsonPropertyName("outlet_C")]
    public required double OutletC { get; init; }

    /// <summary>ρ·v·h/η at the rim.</summary>
    public required double Reynolds { get; init; }

    /// <summary>The least film that the roughness allows, and the error of flatness that this film leaves room for.</summary>
    public required double HLimitUm { get; init; }
    public required double FlatnessUm { get; init; }
}

/// <summary>A centre or a pivot.</summary>
public sealed record InstrumentFigures
{
    public required PlainKind Design { get; init; }
    public required string Materials { get; init; }

    [JsonPropertyName("load_N")]
    public required double LoadN { get; init; }
    public required double ContactRadiusMm { get; init; }

    [JsonPropertyName("contact_stress_MPa")]
    public double? ContactStressMpa { get; init; }

    [JsonPropertyName("friction_moment_Nmm")]
    public required double FrictionMomentNmm { get; init; }
}

/// <summary>The best bearing of one family, for setting beside that of the other.</summary>
/// <param name="OutsideMm">Unknown for a plain bearing, as the catalogue holds no wall thicknesses.</param>
/// <param name="LifeLimit">What ends its life.</param>
public sealed record FamilyBest(
    Family Family,
    string Name,
    Reasoning.Verdict Verdict,
    double? BoreMm,
    double? OutsideMm,
    double? WidthMm,
    [property: JsonPropertyName("friction_power_W")] double? FrictionPowerW,
    double? LifeH,
    string LifeLimit,
    string Upkeep
);

/// <summary>The thrust face of a plain bearing.</summary>
public sealed record ThrustFigures
{
    public required double DiameterMm { get; init; }
    public required double InnerDiameterMm { get; init; }
    public required int Collars { get; init; }

    /// <summary>By the liner's pressure limit alone.</summary>
    public double? CollarsRequired { get; init; }

    [JsonPropertyName("p_MPa")]
    public required double PressureMpa { get; init; }

    [JsonPropertyName("v_m_s")]
    public required double SpeedMs { get; init; }

    [JsonPropertyName("pv_MPa_m_s")]
    public double PvMpaMs => PressureMpa * SpeedMs;

    [JsonPropertyName("friction_power_W")]
    public required double FrictionPowerW { get; init; }

    [JsonPropertyName("friction_power_worn_W")]
    public required double FrictionPowerWornW { get; init; }

    /// <summary>The larger of p and pv, each as a share of the liner's limit.</summary>
    public double? LimitShare { get; init; }

    /// <summary>The share of those limits that a plastic liner is estimated to keep at its temperature.</summary>
    public double? ShareLeftHot { get; init; }
}
