using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A header, and the column that it stands for; with none, it is the user's own.</summary>
/// <param name="SetAside">The user has said that it is not to be read.</param>
internal sealed record Heading(int Index, string Text, Column? Column = null, Unit? Unit = null, bool SetAside = false)
{
    /// <summary>The header was not understood, and the user has not said what to do with it.</summary>
    public bool IsUnexplained => Column is null && !SetAside;

    /// <summary>The column's place as the user counts, from 1.</summary>
    public int Number => Index + 1;

    /// <summary>The flag with which the user gives this column a key, or sets it aside with "keep".</summary>
    public string Flag(string? key) => $"--column \"{Number}={key}\"";
}
