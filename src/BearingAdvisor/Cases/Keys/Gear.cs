using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>Whatever brings torque onto the shaft or takes it off.</summary>
public sealed record Gear
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Kind", Required = true)]
    public GearType? Type { get; init; }

    [Key("Whether power comes in or goes out here", Required = true)]
    public PowerFlow? Flow { get; init; }

    [Key("Its torque, if not the shaft's", Dimension.Torque, Min = 1e-6, Max = 1e8)]
    [JsonPropertyName("torque_Nm")]
    public double? TorqueNm { get; init; }

    [Key("Pitch or mean diameter", Dimension.Length, Min = 1, Max = 50_000)]
    public double? PitchDiameterMm { get; init; }

    [Key("Where its mate lies, from +y towards +z", Dimension.Angle, Min = -360, Max = 360)]
    public double? MateAngleDeg { get; init; }

    [Key("Normal pressure angle", Dimension.Angle, Min = 5, Max = 45)]
    public double? PressureAngleDeg { get; init; }

    [Key("Helix angle", Dimension.Angle, Max = 60)]
    public double? HelixAngleDeg { get; init; }

    [Key("Of a helix or a worm")]
    public Hand? Hand { get; init; }

    [Key("A bevel gear's own cone angle", Dimension.Angle, Min = 1, Max = 89)]
    public double? ConeAngleDeg { get; init; }

    [Key("The side on which its cone's apex lies")]
    public Hand? Apex { get; init; }

    [Key("Of the other member of a worm drive", Dimension.Torque, Min = 1e-6, Max = 1e8)]
    [JsonPropertyName("mate_torque_Nm")]
    public double? MateTorqueNm { get; init; }

    [Key("That member's pitch diameter", Dimension.Length, Min = 1, Max = 50_000)]
    public double? MateDiameterMm { get; init; }

    [Key("Initial tension of one strand of a belt", Dimension.Force)]
    [JsonPropertyName("tension_N")]
    public double? TensionN { get; init; }

    [Key("The belt's wrap", Dimension.Angle, Min = 1, Max = 360)]
    public double? WrapDeg { get; init; }

    [Key("The known side force of a belt, chain or coupling", Dimension.Force)]
    [JsonPropertyName("pull_N")]
    public double? PullN { get; init; }

    [Key("Module", Dimension.Length, Min = 0.1, Max = 100, StaysMetric = true)]
    public double? ModuleMm { get; init; }

    [Key("Length of its keyed hub; none if it is cut on the shaft", Dimension.Length, Min = 12, Max = 5000)]
    public double? HubLengthMm { get; init; }

    [Key("1, or 2 opposite each other", Min = 1, Max = 2)]
    public int? Keys { get; init; }

    [Key("The hub is not steel")]
    public bool? CastIronHub { get; init; }

    [Key("The hub is pressed on")]
    public bool? PressFit { get; init; }
}
