namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>How a header was understood, for the user to see.</summary>
/// <param name="Key">Null for a column of the user's own.</param>
internal sealed record ColumnRead(string Header, string? Key, string? Unit)
{
    internal string Words
    {
        get
        {
            var speaksForItself = Header.StartsWith(Key ?? "", StringComparison.Ordinal) && Header.Length > 1;
            if (speaksForItself)
            {
                return Header;
            }

            return Unit is null ? $"{Header} as {Key}" : $"{Header} as {Key} in {Unit}";
        }
    }

    public static ColumnRead Of(Heading heading) => new(heading.Text, heading.Column?.Stem, heading.Unit?.Name);
}
