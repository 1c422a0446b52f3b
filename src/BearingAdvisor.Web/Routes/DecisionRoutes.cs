using System.Text;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Presentation.Drawings;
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
        routes.MapPage("/decisions/{id}/drawing.svg", http => Drawing(http, "svg", "image/svg+xml", SvgWriter.Write));
        routes.MapPage("/decisions/{id}/drawing.dxf", http => Drawing(http, "dxf", "image/vnd.dxf", DxfWriter.Write));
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

    private static IResult Drawing(HttpContext http, string extension, string contentType, Func<Sheet, string> write)
    {
        var decision = Lookups.Decision(http);
        var drawing = SeatDrawing.Find(decision.Answer, http.Value("support"));
        var fileName = $"seat-{AuditWords.Short(decision.Entry.Id)}{Phrase.IfKnown("-", drawing.Support)}.{extension}";
        return Reply.File(Encoding.UTF8.GetBytes(write(drawing.Draw())), contentType, fileName);
    }

    private static IResult PrintableReport(HttpContext http)
    {
        var hasAppendix = Spelling.IsYes("appendix", http.Value("appendix") ?? "yes");
        var report = Report.Of(Lookups.Decision(http), hasAppendix, isServed: true);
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
