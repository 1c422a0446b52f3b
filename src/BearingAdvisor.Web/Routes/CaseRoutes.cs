using BearingAdvisor.Answers;
using BearingAdvisor.Web.Forms;
using BearingAdvisor.Web.Pages;
using BearingAdvisor.Web.Parts;

namespace BearingAdvisor.Web.Routes;

/// <summary>The forms of the design consultations.</summary>
internal static class CaseRoutes
{
    private static readonly string[] Kinds =
    [
        AnswerKinds.Advise,
        AnswerKinds.Check,
        AnswerKinds.Lubricate,
        AnswerKinds.Plain,
        AnswerKinds.Shaft,
        AnswerKinds.Equivalents,
    ];

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/", _ => Page(CaseForm.Empty(AnswerKinds.Advise)));
        foreach (var kind in Kinds)
        {
            routes.MapPage("/" + kind, http => Page(OpenForm(http, kind)));
            routes.MapForm("/" + kind, (http, posted) => Submit(http, kind, posted));
        }

        routes.MapForm("/shaft/sketch", (_, posted) => Sketch(posted));
    }

    /// <summary>Empty, or filled from a recorded decision or with a bearing.</summary>
    public static CaseForm OpenForm(HttpContext http, string kind)
    {
        if (http.Value("from") is { } id)
        {
            return CaseForm.Of(kind, http.Advisor().Audit.Find(id).Answer.Input);
        }

        if (http.Value("bearing") is { } bearing)
        {
            return CaseForm.Of(kind, new() { Designation = bearing, Maker = http.Value("maker") });
        }

        return CaseForm.Empty(kind);
    }

    public static IResult Show(HttpContext http, Answer answer) =>
        Routing.SeeOther(http, Addresses.OfDecision(answer.Id));

    public static Html<CasePage> Page(CaseForm form) => new(new { Form = form }, Routing.StatusOf(form.Fault));

    private static Html<ShaftSketch> Sketch(IFormCollection posted) =>
        new(new { Form = CaseForm.Posted(AnswerKinds.Shaft, posted) });

    private static IResult Submit(HttpContext http, string kind, IFormCollection posted)
    {
        var form = CaseForm.Posted(kind, posted);
        if (posted.Value("rows") is { } change)
        {
            form.ChangeRows(change);
            return Page(form);
        }

        try
        {
            var seat = posted.Value("example") is { } example ? FormLayout.Example(kind, example) : form.Case();
            return Show(http, http.Advisor().Consult(kind, seat));
        }
        catch (CaseException fault)
        {
            form.Fault = fault;
            return Page(form);
        }
    }
}
