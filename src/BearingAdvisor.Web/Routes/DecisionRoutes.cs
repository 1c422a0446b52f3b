using System.Text;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Presentation;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>The audit log, and each decision at its lasting address.</summary>
internal static class DecisionRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/audit", http => new Html<AuditPage>(
            new { Entries = Tried(() => Api.Entries(http), out var fault) ?? [], Fault = fault },
            fault is null ? 200 : 400
        ));
        routes.MapPage("/audit/verify", http => new Html<VerifyPage>(
            new { Found = Tried(() => http.Advisor().Audit.Verify(http.Value("head")), out var fault), Fault = fault },
            fault is null ? 200 : 400
        ));
        routes.MapPage("/decisions/{id}", http => new Html<DecisionPage>(new { Decision = Find(http) }));
        routes.MapPage("/decisions/{id}/why", Why);
        routes.MapPage("/decisions/{id}/why-not", WhyNot);
        routes.MapPage("/decisions/{id}/replay", http => Replayed(http, Find(http)));
        routes.MapPage("/decisions/{id}/case.json", http => CaseFile(Find(http)));
        routes.MapPage("/decisions/{id}/report", http =>
        {
            var report = Report.Of(Find(http));
            http.Response.Headers.ContentSecurityPolicy = Report.Policy + "; frame-ancestors 'none'";
            return Reply.Content(report, "text/html; charset=utf-8");
        });
    }

    public static Decision Find(HttpContext http) => http.Advisor().Audit.Find(http.Value("id") ?? "");

    /// <summary>For a page that shows the fault beside its own form.</summary>
    public static T? Tried<T>(Func<T> find, out CaseException? fault)
        where T : class
    {
        try
        {
            fault = null;
            return find();
        }
        catch (CaseException refused)
        {
            fault = refused;
            return null;
        }
    }

    private static Html<ReplayPage> Replayed(HttpContext http, Decision decision) =>
        new(new { Decision = decision, Replay = http.Advisor().Replay(decision) });

    private static IResult CaseFile(Decision decision) =>
        Reply.File(
            Encoding.UTF8.GetBytes(AnswerJson.Write(decision.InputElement)),
            "application/json",
            $"{decision.Entry.Kind}-{AuditWords.Short(decision.Entry.Id)}.json"
        );

    private static Html<WhyPage> Why(HttpContext http)
    {
        var topic = http.Value("topic");
        var opensAll = http.Value("all") is not null;
        return Explained(http, $"Why: {topic ?? "verdict"}", decision => WhyOutline.Of(decision, topic, opensAll));
    }

    private static Html<WhyPage> WhyNot(HttpContext http) =>
        Explained(http, $"Why not {http.Value("candidate")}?", decision => new(Api.WhyNot(http, decision), []));

    private static Html<WhyPage> Explained(HttpContext http, string title, Func<Decision, WhyOutline> explain)
    {
        var decision = Find(http);
        var outline = Tried(() => explain(decision), out var fault);
        return new(
            new
            {
                Decision = decision,
                Title = title,
                Roots = outline?.Open ?? [],
                Folded = outline?.Folded.Select(folded => (folded.Topic, folded.Check)).ToList() ?? [],
                Topic = http.Value("topic"),
                OpensAll = http.Value("all") is not null,
                Fault = fault,
            }
        );
    }
}
