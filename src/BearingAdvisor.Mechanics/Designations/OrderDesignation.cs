namespace BearingAdvisor.Mechanics.Designations;

/// <summary>
/// Writes a catalogue designation out with what is ordered beyond the standard execution. A null mark is the standard
/// one.
/// </summary>
internal static class OrderDesignation
{
    /// <summary>Null where the maker's way of writing a mark is not known.</summary>
    public static string? Of(Bearing bearing, string? precision, string? clearance, string? stabilising, string? set)
    {
        if (bearing.Designation is null || bearing.HasUnlistedMarks)
        {
            return null;
        }

        if (bearing.System == DesignationSystem.Gost && set is null)
        {
            // GOST writes the class, even 0, after any clearance.
            var classes = clearance is null ? precision : clearance + (precision ?? "0");
            return $"{classes}-{bearing.Designation}{stabilising}".TrimStart('-');
        }

        if (bearing.Maker == "SKF")
        {
            return OfSkf(bearing, precision, clearance, stabilising, set);
        }

        if (bearing.Maker == "NSK" && stabilising is null)
        {
            string?[] parts = [bearing.Designation, set, clearance, precision];
            return string.Join(' ', parts.OfType<string>());
        }

        return null;
    }

    private static string? OfSkf(
        Bearing bearing,
        string? precision,
        string? clearance,
        string? stabilising,
        string? set
    )
    {
        // A set of angular contact bearings is ordered as two single ones that are ground to match any other.
        if (bearing.Type == BearingType.AngularContactBall && set is not null)
        {
            var single = Of(bearing, precision, clearance, stabilising, set: null);
            return Rolling.MatchedSet.IsUniversal(bearing) ? "2 × " + single : null;
        }

        // SKF runs class and clearance together, so that P6 and C3 are P63.
        var classes = precision is null ? clearance : precision + clearance?.TrimStart('C');
        return $"{bearing.Designation}/{classes}{stabilising}{set}".TrimEnd('/');
    }
}
