using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor;

// Reading a cycle from a table belongs to the public face of a step, and is done here.
public sealed partial record DutyStep
{
    /// <summary>Reads a cycle from the text of a CSV file.</summary>
    /// <exception cref="CaseException">A header or a cell cannot be read.</exception>
    public static IReadOnlyList<DutyStep> ParseCsv(string text) => CaseBinder.Bind([CycleTable.Parse(text)]).Duty ?? [];
}
