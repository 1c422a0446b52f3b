using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Auditing;

/// <summary>Matches what a user typed against a recorded name, in any letter case and spacing.</summary>
internal static class TypedName
{
    public static bool Same(string name, string typed) => MarkingText.Key(name) == MarkingText.Key(typed);

    /// <summary>"tapered" stands for tapered-roller.</summary>
    public static bool IsType(string type, string typed) =>
        Same(type, typed) || Same(type, typed + "ball") || Same(type, typed + "roller");

    /// <summary>"VG 68" stands for ISO VG 68.</summary>
    public static bool IsLubricant(string name, string typed) => Same(name, typed) || Same(name, "ISO" + typed);

    /// <summary>6208 stands for 6208-2Z too, but not for 62080.</summary>
    public static bool Starts(string name, string typed)
    {
        for (var length = 1; length <= name.Length; length++)
        {
            var cutsNumber = length < name.Length && char.IsDigit(name[length - 1]) && char.IsDigit(name[length]);
            if (!cutsNumber && Same(name[..length], typed))
            {
                return true;
            }
        }

        return false;
    }
}
