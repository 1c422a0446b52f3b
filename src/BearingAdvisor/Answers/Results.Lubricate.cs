using System.Text.Json.Serialization;

namespace BearingAdvisor;

public sealed partial record Results
{
    /// <summary>Of lubricate with no load given: the load that it took, which is axial on a thrust bearing.</summary>
    [JsonPropertyName("assumed_load_N")]
    public double? AssumedLoadN { get; init; }
}
