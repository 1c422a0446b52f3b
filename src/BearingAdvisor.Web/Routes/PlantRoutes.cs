using System.Collections.Concurrent;
using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>
/// One list runs at a time, as it takes all cores. The last few outputs are kept in memory; the decisions are in the
/// audit log.
/// </summary>
internal sealed class PlantRoutes(Advisor advisor, CancellationToken stopping)
{
    private const int MostKept = 5;
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private readonly ConcurrentQueue<PlantJob> jobs = [];
    private readonly Lock gate = new();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/plant", _ => new Html<PlantPage>(new { }));
        routes.MapForm("/plant", Submit).WithMetadata(Limits.OfList);
        routes.MapPage("/plant/template.xlsx", _ => Template());
        routes.MapPage("/plant/{id}", http => new Html<PlantJobPage>(new { Job = Find(http) }));
        routes.MapPage("/plant/{id}/results", http => Download(Find(http)));
        routes.MapPage("/plant/{id}/route", http => PrintableRoute(http, Find(http)));
    }

    private static IResult Template()
    {
        using var sheet = new MemoryStream();
        PlantList.WriteTemplate(sheet, workbook: true);
        return Reply.File(sheet.ToArray(), WorkbookType, "positions.xlsx");
    }

    private static IResult Download(PlantJob job)
    {
        if (!job.Work.IsCompletedSuccessfully)
        {
            throw new Refusal(StatusCodes.Status409Conflict, "This list has no results yet. Wait for it to end.");
        }

        var output = job.Work.Result.Output;
        return job.GivesWorkbook
            ? Reply.File(output, WorkbookType, "results.xlsx")
            : Reply.File(output, "text/csv", "results.csv");
    }

    private static IResult PrintableRoute(HttpContext http, PlantJob job)
    {
        if (!job.Work.IsCompletedSuccessfully || job.Work.Result.Summary.Route is null)
        {
            throw new Refusal(
                StatusCodes.Status409Conflict,
                "This list has no route. One is made when a list with no loads has ended."
            );
        }

        http.Response.Headers.ContentSecurityPolicy = Report.Policy + "; frame-ancestors 'none'";
        return Reply.Content(Report.OfRoute(job.Name, job.Work.Result.Summary), "text/html; charset=utf-8");
    }

    private static PlantList ReadList(Stream content, IFormCollection form)
    {
        var options = SheetOptions.Parse(
            form.Value("encoding"),
            form.Value("decimal"),
            form.Value("load-unit"),
            form.Value("sheet"),
            Columns(form)
        );
        string[] keysOfAllRows = ["required_life", "project", "author"];
        var common = CaseBinder.Bind(keysOfAllRows.Select(key => new Entry(key, form.Value(key))));
        return new(content, options, common) { FindsCures = form.Value("cures") is not null };
    }

    // A message gives its cure as the command line takes it, and people paste that.
    private static string[] Columns(IFormCollection form)
    {
        var typed = form["column"].ToString();
        var lines = typed.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. lines.Select(line => line.Replace("--column", "", StringComparison.Ordinal).Trim(' ', '"', '.'))];
    }

    private PlantJob Find(HttpContext http) =>
        jobs.FirstOrDefault(job => job.Id == http.Value("id"))
        ?? throw new Refusal(
            StatusCodes.Status404NotFound,
            $"Only the last {MostKept} lists since the server started are kept. "
                + "Their decisions are in the audit log; upload the list again for its sheet."
        );

    private IResult Submit(HttpContext http, IFormCollection form)
    {
        if (form.ContainsKey(UnitChoice.Button))
        {
            return new Html<PlantPage>(new { Posted = form });
        }

        try
        {
            var upload = form.Upload("list")
                ?? throw new CaseException("list", "it is missing or empty. Choose a CSV or XLSX file.");
            using var content = upload.OpenReadStream();
            var list = ReadList(content, form);
            var job = new PlantJob(upload.Label(), list.Count, givesWorkbook: form.Value("format") != "csv");
            Start(job, list);
            return Routing.SeeOther(http, "/plant/" + job.Id);
        }
        catch (CaseException fault)
        {
            return new Html<PlantPage>(new { Fault = fault, Posted = form }, StatusCodes.Status400BadRequest);
        }
    }

    private void Start(PlantJob job, PlantList list)
    {
        lock (gate)
        {
            Requirements.Require(
                jobs.All(other => other.Work.IsCompleted),
                "list",
                "another list is being worked through. Send this one when that has ended."
            );
            jobs.Enqueue(job);
            if (jobs.Count > MostKept)
            {
                jobs.TryDequeue(out _);
            }

            job.Start(list, advisor, stopping);
        }
    }
}
