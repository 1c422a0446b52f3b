using BearingAdvisor.Mechanics.Joints;

namespace BearingAdvisor.Joints;

/// <summary>Picks the formulas for a joint's sliding pair. There are none for reinforced plastic.</summary>
internal sealed record SlidingPair(string Name)
{
    public bool IsGreased => Name is "steel" or "bronze";

    public double? RatedPressureMpa =>
        Name switch
        {
            "steel" => GreasedJoint.SteelRatedMpa,
            "bronze" => GreasedJoint.BronzeRatedMpa,
            "composite" => DryJoint.CompositeRatedMpa,
            "fabric" => DryJoint.FabricRatedMpa,
            _ => null,
        };

    public double? LifeH(JointDuty duty, double? regreasingIntervalH)
    {
        var cycles = Name switch
        {
            "steel" => GreasedJoint.SteelCycles(duty),
            "bronze" => GreasedJoint.BronzeCycles(duty),
            "composite" => DryJoint.CompositeCycles(duty),
            "fabric" => DryJoint.FabricCycles(duty),
            _ => null,
        };
        if (cycles is null)
        {
            return null;
        }

        var firstLifeH = duty.Hours(cycles.Value);
        if (regreasingIntervalH is null)
        {
            return firstLifeH;
        }

        var gain = Name switch
        {
            "steel" => GreasedJoint.SteelRegreasingGain(duty.SwingDeg, firstLifeH, regreasingIntervalH.Value),
            "bronze" => GreasedJoint.BronzeRegreasingGain(duty.SwingDeg, firstLifeH, regreasingIntervalH.Value),
            _ => 1,
        };
        return gain * firstLifeH;
    }
}
