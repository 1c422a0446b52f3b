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
        routes.MapPage("/audit", Log);
        routes.MapPage("/audit/verify", Verify);
        routes.MapPage("/decisions/{id}", http => new Html<DecisionPage>(new { Decision = Lookups.Decision(http) }));
        routes.MapPage("/decisions/{id}/why", Why);
        routes.MapPage("/decisions/{id}/why-not", WhyNot);
        routes.MapPage("/decisions/{id}/replay", Replay);
        routes.MapPage("/decisions/{id}/case.json", CaseFile);
        routes.MapPage("/decisions/{id}/report", PrintableReport);
    }

    private static Html<AuditPage> Log(HttpContext http)
    {
        var entries = Routing.Attempt(() => Lookups.Entries(http), out var fault);
        return new(new { Entries = entries ?? [], Fault = fault }, Routing.StatusOf(fault));
    }

    private static Html<VerifyPage> Verify(HttpContext http)
    {
        var found = Routing.Attempt(() => Lookups.Verification(http), out var fault);
        return new(new { Found = found, Fault = fault }, Routing.StatusOf(fault));
    }

    private static Html<ReplayPage> Replay(HttpContext http)
    {
        var decision = Lookups.Decision(http);
        return new(new { Decision = decision, Replay = http.Advisor().Replay(decision) });
    }

    private static IResult CaseFile(HttpContext http)
    {
        var decision = Lookups.Decision(http);
        var json = AnswerJson.Write(decision.InputElement);
        var fileName = $"{decision.Entry.Kind}-{AuditWords.Short(decision.Entry.Id)}.json";
        return Reply.File(Encoding.UTF8.GetBytes(json), "application/json", fileName);
    }

    private static IResult PrintableReport(HttpContext http)
    {
        var report = Report.Of(Lookups.Decision(http));
        http.Response.Headers.ContentSecurityPolicy = Report.Policy + "; frame-ancestors 'none'";
        return Reply.Content(report, "text/html; charset=utf-8");
    }

    private static Html<WhyPage> Why(HttpContext http)
    {
        var decision = Lookups.Decision(http);
        var topic = http.Value("topic");
        var outline = Routing.Attempt(() => WhyOutline.Of(decision, topic, OpensAll(http)), out var fault);
        return Explained(http, decision, $"Why: {topic ?? "verdict"}", outline, fault);
    }

    private static Html<WhyPage> WhyNot(HttpContext http)
    {
        var decision = Lookups.Decision(http);
        var outline = Routing.Attempt(() => new WhyOutline(Lookups.WhyNot(http, decision), Folded: []), out var fault);
        return Explained(http, decision, $"Why not {http.Value("candidate")}?", outline, fault);
    }

    private static bool OpensAll(HttpContext http) => http.Value("all") is not null;

    private static Html<WhyPage> Explained(
        HttpContext http,
        Decision decision,
        string title,
        WhyOutline? outline,
        CaseException? fault
    ) =>
        new(
            new
            {
                Decision = decision,
                Title = title,
                Roots = outline?.Open ?? [],
                Folded = outline?.Folded.Select(folded => (folded.Topic, folded.Check)).ToList() ?? [],
                Topic = http.Value("topic"),
                OpensAll = OpensAll(http),
                Fault = fault,
            }
        );
}
