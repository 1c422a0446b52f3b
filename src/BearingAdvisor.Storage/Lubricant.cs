using System.Text.Json.Serialization;

namespace BearingAdvisor.Storage;

/// <summary>A grease or an oil. For a grease the viscosities are those of its base oil. Null means unknown.</summary>
public sealed record Lubricant
{
    public required string Name { get; init; }

    /// <summary>grease or oil.</summary>
    public required string Kind { get; init; }

    /// <summary>The maker, or the standard that defines it.</summary>
    public required string Maker { get; init; }

    /// <summary>It is made to a GOST or a TU.</summary>
    public bool? Gost { get; init; }
    public string? Thickener { get; init; }
    public string? BaseOil { get; init; }
    public string? Nlgi { get; init; }

    [JsonPropertyName("v40_mm2_s")]
    public double? Viscosity40 { get; init; }

    [JsonPropertyName("v100_mm2_s")]
    public double? Viscosity100 { get; init; }

    /// <summary>Of the user's own lubricant, in place of its viscosity at 100 °C.</summary>
    public double? ViscosityIndex { get; init; }

    [JsonPropertyName("t_min_C")]
    public double? TemperatureMinC { get; init; }

    /// <summary>The limit for lasting service, where the maker gives one.</summary>
    [JsonPropertyName("t_max_C")]
    public double? TemperatureMaxC { get; init; }
    public bool? Ep { get; init; }
    public string? WaterResistance { get; init; }
    public bool FoodGrade { get; init; }
    public double? NdmMax { get; init; }
    public required string Source { get; init; }

    /// <summary>The name of the user's import that it comes from.</summary>
    public string? Import { get; init; }
}
