using System.Text.Json.Serialization;

namespace BearingAdvisor.Storage;

/// <summary>A plain bearing liner at one operating point. A null limit is unknown, not unlimited.</summary>
public sealed record Liner
{
    /// <summary>The material. Its operating points share the id.</summary>
    public required string Id { get; init; }
    public required string Name { get; init; }
    public string? NameRu { get; init; }
    public string? Family { get; init; }

    /// <summary>course_grade, course_family (for screening only) or modern.</summary>
    public string? Group { get; init; }

    [JsonPropertyName("p_max_MPa")]
    public double? PressureMaxMpa { get; init; }

    [JsonPropertyName("v_max_m_s")]
    public double? SpeedMaxMs { get; init; }

    [JsonPropertyName("pv_max_MPa_m_s")]
    public double? PvMaxMpaMs { get; init; }

    [JsonPropertyName("t_min_C")]
    public double? TemperatureMinC { get; init; }

    [JsonPropertyName("t_max_C")]
    public double? TemperatureMaxC { get; init; }

    /// <summary>The lubrication for which the limits hold.</summary>
    public string? Lubrication { get; init; }
    public bool? WaterLubricated { get; init; }
    public string? Shock { get; init; }

    /// <summary>Lead is part of the alloy or, in a general row, of its usual grades.</summary>
    public bool? Leaded { get; init; }
    public string? Note { get; init; }
    public string? Source { get; init; }

    /// <summary>The name of the user's import that it comes from.</summary>
    public string? Import { get; init; }
}
