using BearingAdvisor.Answers;

namespace BearingAdvisor.Auditing;

/// <summary>Facts that reach the rules as input, though the program worked them out before any rule ran.</summary>
internal static class DerivedFacts
{
    // What a whole shaft hands to the consultation on its bearings.
    private static readonly string[] FromShaft =
    [
        "duty.radial_load_N",
        "duty.axial_load_N",
        "duty.external_axial_N",
        "duty.axial_direction",
        "duty.misalignment_deg",
        "duty.span_mm",
        "duty.bore_mm",
        "duty.diameter_mm",
    ];

    /// <summary>Where the figure came from. Null if the user gave it.</summary>
    public static string? OriginOf(string name, string consultation, string? support)
    {
        if (consultation == AnswerKinds.Shaft && support is not null && FromShaft.Contains(name))
        {
            return "worked out from the shaft";
        }

        return name.Split('.')[0] switch
        {
            "duty" => null,
            "signal" => "measured in the recording",
            "trial" or "offer" => "tried by the program",
            _ => "worked out from the case",
        };
    }
}
