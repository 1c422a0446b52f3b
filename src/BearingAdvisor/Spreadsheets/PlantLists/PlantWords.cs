namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>The user's own words in the summary of a list, which are never put into other units.</summary>
internal static class PlantWords
{
    public static List<string> Of(PlantSummary summary) =>
        [
            .. summary.Worst.Select(position => position.Place),
            .. summary.Errors.Select(error => $"{error.Place}, {error.Why}"),
            .. summary.Columns.Select(column => column.Header),
            .. Of(summary.Route ?? []),
        ];

    // Only a remark puts a place into a sentence.
    private static IEnumerable<string> Of(IReadOnlyList<RouteRound> route) =>
        route.SelectMany(round => round.Stops).Where(stop => stop.Remark is not null).Select(stop => stop.Place);
}
