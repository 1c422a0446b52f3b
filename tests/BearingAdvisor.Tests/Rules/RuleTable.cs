namespace BearingAdvisor.Tests.Rules;

/// <summary>The tables of cases beside this file; each states its columns in its first line.</summary>
internal static class RuleTable
{
    public static IEnumerable<string> Lines(string name) => File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Rules", name + ".txt")).Skip(1);

    public static string[] Cells(string line) => line.Split('|', StringSplitOptions.TrimEntries);

    public static IEnumerable<Answer> Answers(string[] row, int column) => row[column].Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(value => Bench.Ask(row[1], row[2].Replace("$", value, StringComparison.Ordinal)));
}
