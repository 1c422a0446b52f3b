using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>When an observation can be made.</summary>
internal static class ObservationStages
{
    public static bool NeedsPartOut(this Observation observation) => observation.Stage == "dismounted";

    public static bool NeedsMachineRunning(this Observation observation) => observation.Stage == "running";
}
