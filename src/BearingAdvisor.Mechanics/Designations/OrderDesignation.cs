namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Writes a catalogue designation out with what is ordered beyond the standard execution. A null mark is the standard one.</summary>
internal static class OrderDesignation
{
    /// <summary>Null where the maker's way of writing a mark is not known.</summary>
    public static string? Of(Bearing bearing, string? precision, string? clearance, string? stabilising, string? set)
    {
        // SKF runs class and clearance together, so that P6 and C3 are P63. GOST writes the class, even 0, after any clearance.
        var skfClasses = precision is null ? clearance : precision + clearance?.TrimStart('C');
        var gostClasses = clearance is null ? precision : clearance + (precision ?? "0");
        return bearing switch
        {
            { Designation: null } or { HasUnlistedMarks: true } => null,
            { System: DesignationSystem.Gost } when set is null =>
                $"{gostClasses}-{bearing.Designation}{stabilising}".TrimStart('-'),
            { Maker: "SKF", Type: BearingType.AngularContactBall } when set is not null =>
                Rolling.MatchedSet.IsUniversal(bearing)
                    ? "2 × " + Of(bearing, precision, clearance, stabilising, null)
                    : null,
            { Maker: "SKF" } => $"{bearing.Designation}/{skfClasses}{stabilising}{set}".TrimEnd('/'),
            { Maker: "NSK" } when stabilising is null => string.Join(
                ' ',
                new[] { bearing.Designation, set, clearance, precision }.OfType<string>()
            ),
            _ => null,
        };
    }
}
