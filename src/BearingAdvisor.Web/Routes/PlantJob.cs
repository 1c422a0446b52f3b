using BearingAdvisor.Spreadsheets.PlantLists;

namespace BearingAdvisor.Web.Routes;

/// <summary>A list that is being worked through, or has been.</summary>
public sealed class PlantJob
{
    internal PlantJob(string name, int rows, bool givesWorkbook)
    {
        Name = name;
        Rows = rows;
        GivesWorkbook = givesWorkbook;
    }

    internal string Id { get; } = Guid.NewGuid().ToString("N");

    internal string Name { get; }

    internal int Rows { get; }

    /// <summary>Whether the results are an XLSX workbook, and not CSV.</summary>
    internal bool GivesWorkbook { get; }

    internal int RowsDone { get; private set; }

    /// <summary>Until the job is started, a task that never ends.</summary>
    internal Task<(PlantSummary Summary, byte[] Output)> Work { get; private set; } =
        new TaskCompletionSource<(PlantSummary, byte[])>().Task;

    internal void Start(PlantList list, Advisor advisor, CancellationToken stopping) =>
        Work = Task.Factory.StartNew(
            () => Run(list, advisor, stopping),
            stopping,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private (PlantSummary Summary, byte[] Output) Run(PlantList list, Advisor advisor, CancellationToken stopping)
    {
        using var output = new MemoryStream();
        var summary = list.Run(advisor, output, GivesWorkbook, done => RowsDone = done, stopping);
        return (summary, output.ToArray());
    }
}
