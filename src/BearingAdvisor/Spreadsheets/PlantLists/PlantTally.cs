using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>Gathers the summary of a list row by row, keeping only the rows that it shows.</summary>
internal sealed class PlantTally(RuleFile house)
{
    private const int MostShown = 10;

    private readonly Dictionary<string, int> countsByVerdict = [];
    private readonly Dictionary<Part, int> countsByPart = [];
    private readonly Caveats caveats = new(house);
    private readonly List<RowOutcome> errors = [];
    private readonly List<RouteStop> stops = [];
    private List<RowOutcome> worst = [];

    public int Rows { get; private set; }

    public LubricationPlan Plan { get; } = new();

    /// <summary>Those of the positions that hold, by kind and designation.</summary>
    public List<Part> Parts =>
        [
            .. countsByPart
                .Select(counted => counted.Key with { Count = counted.Value })
                .OrderBy(part => part.Kind, StringComparer.Ordinal)
                .ThenBy(part => part.Designation, StringComparer.Ordinal),
        ];

    private string[] RouteNotes => stops.Count > 0 ? [LubricationRoute.Caveat] : [];

    public void Add(RowOutcome outcome, LubricantUse? use, IReadOnlyList<Part> parts, RouteStop? stop)
    {
        if (stop is not null)
        {
            stops.Add(stop);
        }

        foreach (var part in parts)
        {
            var alike = part with { Count = 0 };
            countsByPart[alike] = countsByPart.GetValueOrDefault(alike) + part.Count;
        }

        Rows++;
        countsByVerdict[outcome.VerdictName] = countsByVerdict.GetValueOrDefault(outcome.VerdictName) + 1;
        caveats.Add(outcome);
        if (use is not null)
        {
            Plan.Add(use);
        }

        if (outcome.VerdictName == RowOutcome.Error && errors.Count < MostShown)
        {
            errors.Add(outcome);
        }

        if (outcome.Verdict is not (null or Verdict.Pass))
        {
            worst.Add(outcome);
            worst = [.. worst.OrderByDescending(one => one.Verdict).ThenBy(one => one.Margin).Take(MostShown)];
        }
    }

    public PlantSummary Summary(Table table, List<string> otherSheets) =>
        new(
            Rows,
            countsByVerdict,
            table.Headings.ConvertAll(ColumnRead.Of),
            otherSheets,
            worst.ConvertAll(Listed),
            errors.ConvertAll(Listed),
            Plan.Products,
            Plan.Cover(),
            caveats.Advised
        )
        {
            TakenFor = caveats.TakenFor,
            Parts = Parts,
            Route = stops.Count > 0 ? LubricationRoute.Of(stops) : null,
            Notes = [.. RouteNotes, .. caveats.InWords(), .. table.Remarks(otherSheets)],
        };

    private static WorstPosition Listed(RowOutcome outcome) =>
        new(outcome.Row, outcome.Tag, outcome.VerdictName, outcome.Subject, outcome.Why, outcome.Id);
}
