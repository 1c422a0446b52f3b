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

        if (HasEveryMark(bearing) && stabilising is null && set is null)
        {
            return bearing.Designation;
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

        string?[] marks = [set, clearance, precision];
        string[] parts = [bearing.Designation, .. marks.OfType<string>()];
        return bearing.Maker switch
        {
            "FAG" or "INA" when set is null => string.Join('-', parts.Append(stabilising).OfType<string>()),
            _ when stabilising is not null => null,
            "NSK" or "NTN" or "Koyo" => string.Join(' ', parts),
            _ => parts.Length == 1 && bearing.Import is null ? bearing.Designation : null,
        };
    }

    // These are made in one execution, which their designation states.
    private static bool HasEveryMark(Bearing bearing) =>
        bearing.Variant is "hybrid" or "insulated" || bearing.Range == "spindle";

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
