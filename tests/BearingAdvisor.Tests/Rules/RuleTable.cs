using BearingAdvisor.Tests.Rules.Runner;

namespace BearingAdvisor.Tests.Rules;

/// <summary>The tables of cases beside this file; each states its columns in its first line.</summary>
internal static class RuleTable
{
    public static IEnumerable<string> Lines(string name) =>
        File.ReadLines(Path.Combine(Bench.Repository, "tests", "BearingAdvisor.Tests", "Rules", name + ".txt")).Skip(1);

    public static string[] Cells(string line) => line.Split('|', StringSplitOptions.TrimEntries);

    public static IEnumerable<Trial> Trials() =>
    [
        .. Sided("thresholds", Wanted.Fires, Wanted.Silent),
        .. Sided("limits", Wanted.Pass, Wanted.Marginal, Wanted.Fail),
        .. Lines("scenarios").Select(Cells).Select(Scenario),
    ];

    private static IEnumerable<Trial> Sided(string table, params Wanted[] columns) =>
        from row in Lines(table).Select(Cells)
        from column in columns.Index()
        from value in row[3 + column.Index].Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let keys = row[2].Replace("$", value, StringComparison.Ordinal)
        let name = $"{row[0]} with {keys}"
        select new Trial($"{table}.txt", name, row[1], () => Bench.Case(row[1], keys), row[0], column.Item);

    private static Trial Scenario(string[] row)
    {
        Expectations expected = new([], [], [], [], []);
        foreach (var expectation in row[2].Split("; "))
        {
            var sign = expectation.IndexOfAny(['=', '~']);
            var (path, text) = (expectation[..sign], expectation[(sign + 1)..]);
            if (expectation[sign] == '~')
            {
                expected.Patterns[path] = [.. expected.Patterns.GetValueOrDefault(path, []), text];
            }
            else
            {
                expected.Texts.Add(path, text);
            }
        }

        return new("scenarios.txt", row[1], row[0], () => Bench.Case(row[0], row[1]), null, Wanted.Fires)
        {
            Expectations = expected,
        };
    }
}
