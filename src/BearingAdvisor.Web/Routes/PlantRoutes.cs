using System.Collections.Concurrent;
using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>A list that is being worked through, or has been.</summary>
public sealed class PlantJob
{
    internal PlantJob(string name, PlantList list, bool workbook) =>
        (Name, Rows, Workbook) = (name, list.Count, workbook);

    internal string Id { get; } = Guid.NewGuid().ToString("N");

    internal string Name { get; }

    internal int Rows { get; }

    internal bool Workbook { get; }

    internal int Done { get; set; }

    internal Task<(PlantSummary Summary, byte[] Output)> Work { get; set; } =
        new TaskCompletionSource<(PlantSummary, byte[])>().Task;
}

/// <summary>One list runs at a time, as it takes all cores. The last few outputs are kept in memory; the decisions are in the audit log.</summary>
internal sealed class PlantRoutes(Advisor advisor, CancellationToken stopping)
{
    private const int MostKept = 5;
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private readonly ConcurrentQueue<PlantJob> jobs = [];
    private readonly Lock gate = new();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/plant", _ => new Html<PlantPage>(new { }));
        routes.MapForm("/plant", Start).WithMetadata(Limits.OfList);
        routes.MapPage("/plant/template.xlsx", _ =>
        {
            using var sheet = new MemoryStream();
            PlantList.WriteTemplate(sheet, workbook: true);
            return Reply.File(sheet.ToArray(), WorkbookType, "positions.xlsx");
        });
        routes.MapPage("/plant/{id}", http => new Html<PlantJobPage>(new { Job = Find(http) }));
        routes.MapPage("/plant/{id}/results", http =>
            Find(http) is { Work.IsCompletedSuccessfully: true } job
                ? Reply.File(
                    job.Work.Result.Output,
                    job.Workbook ? WorkbookType : "text/csv",
                    job.Workbook ? "results.xlsx" : "results.csv"
                )
                : throw new Refusal(StatusCodes.Status409Conflict, "This list has no results yet. Wait for it to end.")
        );
    }

    // A message gives its cure as the command line takes it, and people paste that.
    private static string[] Columns(IFormCollection form) =>
        [
            .. form["column"]
                .ToString()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(line => line.Replace("--column", "", StringComparison.Ordinal).Trim(' ', '"', '.')),
        ];

    private PlantJob Find(HttpContext http) =>
        jobs.FirstOrDefault(job => job.Id == http.Value("id"))
        ?? throw new Refusal(
            StatusCodes.Status404NotFound,
            $"Only the last {MostKept} lists since the server started are kept. Their decisions are in the audit log; upload the list again for its sheet."
        );

    private IResult Start(HttpContext http, IFormCollection form)
    {
        try
        {
            var upload = form.Files.GetFile("list") is { Length: > 0 } file
                ? file
                : throw new CaseException("list", "it is missing or empty. Choose a CSV or XLSX file.");
            using var content = upload.OpenReadStream();
            var options = SheetOptions.Parse(
                form.Value("encoding"),
                form.Value("decimal"),
                form.Value("load-unit"),
                form.Value("sheet"),
                Columns(form)
            );
            var common = CaseBinder.Bind(
                ((string[])["required_life", "project", "author"]).Select(key => new Entry(key, form.Value(key)))
            );
            var list = new PlantList(content, options, common) { FindsCures = form.Value("cures") is not null };
            return Routing.SeeOther(
                http,
                "/plant/" + Run(new(upload.Label(), list, form.Value("format") != "csv"), list).Id
            );
        }
        catch (CaseException fault)
        {
            return new Html<PlantPage>(new { Fault = fault, Posted = form }, StatusCodes.Status400BadRequest);
        }
    }

    private PlantJob Run(PlantJob job, PlantList list)
    {
        lock (gate)
        {
            Requirements.Require(
                jobs.All(other => other.Work.IsCompleted),
                "list",
                "another list is being worked through. Send this one when that has ended."
            );
            jobs.Enqueue(job);
            _ = jobs.Count > MostKept && jobs.TryDequeue(out _);
            job.Work = Task.Factory.StartNew(
                () =>
                {
                    using var output = new MemoryStream();
                    return (
                        list.Run(advisor, output, job.Workbook, done => job.Done = done, stopping),
                        output.ToArray()
                    );
                },
                stopping,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
            return job;
        }
    }
}
