using System.Text.Json.Serialization;

namespace BearingAdvisor;

/// <summary>
/// A point of the diagrams. A jump has two points at one place. The moments in the planes are signed, as the shaft
/// turns forward.
/// </summary>
public sealed record DiagramPoint
{
    public double XMm { get; init; }

    [JsonPropertyName("My_Nm")]
    public double MomentXyNm { get; init; }

    [JsonPropertyName("Mz_Nm")]
    public double MomentXzNm { get; init; }

    [JsonPropertyName("M_Nm")]
    public double MomentNm { get; init; }

    [JsonPropertyName("T_Nm")]
    public double TorqueNm { get; init; }
    public double DeflectionMm { get; init; }

    /// <summary>The least diameter by the course's theoretical profile.</summary>
    public double ProfileMm { get; init; }
}
