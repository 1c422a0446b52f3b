namespace BearingAdvisor.Presentation.Inches;

/// <summary>Names that may look like a figure with its unit: the bearing 6208 N, the tag "Fan 40 mm".</summary>
internal static class OwnWords
{
    public static List<string> Of(Answer answer)
    {
        var given = answer.Input;
        List<string?> words = [given.Designation, given.Tag, given.Project, given.Author];
        foreach (var seat in Summary.Seats(answer.Results).Select(seat => seat.Results))
        {
            words.AddRange([seat.OrderDesignation, seat.Bearing?.Designation]);
            words.AddRange((seat.Parts ?? []).Select(part => part.Designation));
        }

        return [.. words.OfType<string>()];
    }
}
