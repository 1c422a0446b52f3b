using BearingAdvisor.Web.Forms;
using BearingAdvisor.Web.Pages;
using BearingAdvisor.Web.Parts;

namespace BearingAdvisor.Web.Routes;

/// <summary>The forms of the design consultations.</summary>
internal static class CaseRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/", _ => Page(CaseForm.Empty("advise")));
        foreach (var kind in (string[])["advise", "check", "plain", "shaft", "equivalents"])
        {
            routes.MapPage("/" + kind, http => Page(Opened(http, kind)));
            routes.MapForm("/" + kind, (http, posted) => Submit(http, CaseForm.Posted(kind, posted), posted));
        }

        routes.MapForm("/shaft/sketch", (_, posted) =>
            new Html<ShaftSketch>(new { Form = CaseForm.Posted("shaft", posted) })
        );
    }

    /// <summary>Empty, or filled from a recorded decision or with a bearing.</summary>
    public static CaseForm Opened(HttpContext http, string kind) =>
        http.Value("from") is { } id ? CaseForm.Of(kind, http.Advisor().Audit.Find(id).Answer.Input)
        : http.Value("bearing") is { } bearing
            ? CaseForm.Of(kind, new() { Designation = bearing, Maker = http.Value("maker") })
        : CaseForm.Empty(kind);

    public static IResult Show(HttpContext http, Answer answer) => Routing.SeeOther(http, "/decisions/" + answer.Id);

    private static Html<CasePage> Page(CaseForm form) =>
        new(new { Form = form }, form.Fault is null ? StatusCodes.Status200OK : StatusCodes.Status400BadRequest);

    private static IResult Submit(HttpContext http, CaseForm form, IFormCollection posted)
    {
        if (posted.Value("rows") is { } change)
        {
            form.ChangeRows(change);
            return Page(form);
        }

        try
        {
            return Show(
                http,
                http.Advisor()
                    .Consult(
                        form.Kind,
                        posted.Value("example") is { } example ? FormLayout.Example(form.Kind, example) : form.Case()
                    )
            );
        }
        catch (CaseException fault)
        {
            form.Fault = fault;
            return Page(form);
        }
    }
}
