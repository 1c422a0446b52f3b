namespace BearingAdvisor.Cli.Commands;

/// <summary>The examples that end each command's help.</summary>
internal static class Examples
{
    public static IReadOnlyList<string> All { get; } =
    [
        "advise --fr 3kN --fa 500N --rpm 1450 --bore 40 --machine fan",
        "advise --fr 8kN --rpm 300 --power 5.5kW --shock moderate",
        "check 6208-2RS --fr 2,5kN --rpm 900 --required-life 10000h",
        "lubricate 6311 --rpm 1800",
        "lubricate 22212 --rpm 600 --environment dust",
        "plain --fr 20kN --diameter 50 --rpm 300 --lubrication oil",
        "plain --fr 5kN --diameter 60 --rpm 1500",
        "plain --fr 3kN --diameter 60 --length 60 --rpm 1440 --fit H7/e8 --oil 46",
        "plain --fa 60kN --diameter 200 --rpm 10 --design hydrostatic-pad",
        "plain --fa 0.05N --rpm 0 --tip-radius 0.1 --cup-radius 0.3",
        "equivalents 180208",
        "equivalents 46208 --fr 3kN --fa 2kN --rpm 900 --machine fan",
        "shaft --power 7.5kW --rpm 960",
        "shaft examples/reducer-output-shaft.yaml",
        "diagnose hot squeal --not-seen dry",
        "diagnose spalling --bearing 6208 --fr 2kN --rpm 1450 --hours-run 3000",
        "diagnose --list --family plain",
        "vibration --bearing 6208 --rpm 1470",
        "trend examples/fan-readings.csv",
        "batch examples/plant.csv --out results.xlsx",
        "decode 76-180205АС17",
        "catalog search --bore 40 --type tapered-roller --maker SKF",
        "catalog show 6208",
        "catalog import examples/own-bearings.csv --dry-run",
        "catalog imports",
        "audit list --verdict fail --from 2026-01-01",
        "audit why last lubrication",
        "audit why-not last 6208",
        "audit replay last",
        "audit impact --rules examples/house-rules",
        "audit verify",
        "report last --out report.html",
        "drawing last --out seat.dxf",
        "rules check examples/house-rules",
        "rules fields load",
        "rules list lubrication",
        "rules show type.combined-load",
        "units metric",
    ];

    /// <summary>Those of the command, or else of its parent.</summary>
    /// <param name="path">The words that call the command.</param>
    public static List<string> Of(string path)
    {
        var own = StartingWith(path);
        return own.Count > 0 ? own : StartingWith(path.Split(' ')[0]);
    }

    private static List<string> StartingWith(string words) =>
        [.. All.Prepend("serve --port 5080").Where(example => example.StartsWith(words, StringComparison.Ordinal))];
}
