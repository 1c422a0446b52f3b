using BearingAdvisor.Answers;
using BearingAdvisor.Web.Forms;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>The form that takes a table of readings, and the page of a tag.</summary>
internal static class TrendRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/trend", http => Page(CaseRoutes.OpenForm(http, AnswerKinds.Trend)));
        routes.MapForm("/trend", Submit).WithMetadata(Limits.OfList);
        routes.MapPage("/tag", ShowTag);
    }

    /// <param name="upload">Null to follow the recorded readings of the tag.</param>
    public static Answer Follow(HttpContext http, BearingCase seat, IFormFile? upload)
    {
        using var content = upload?.OpenReadStream();
        return http.Advisor().Trend(seat with { Readings = upload?.Label() ?? seat.Readings }, content);
    }

    private static Html<TrendPage> Page(CaseForm form, string? chosenBefore = null) =>
        new(new { Form = form, ChosenBefore = chosenBefore }, Routing.StatusOf(form.Fault));

    private static Html<TagPage> ShowTag(HttpContext http) =>
        new(new { http.Advisor().Audit, Tag = http.Value("name") });

    private static IResult Submit(HttpContext http, IFormCollection posted)
    {
        var form = CaseForm.Posted(AnswerKinds.Trend, posted);
        var upload = posted.Upload("readings");
        if (form.IsFilled(UnitChoice.Button))
        {
            return Page(form.In(http.UnitSystem()), upload?.Label());
        }

        try
        {
            return CaseRoutes.Show(http, Follow(http, form.Case(), upload));
        }
        catch (CaseException fault)
        {
            form.Fault = fault;
            return Page(form, upload?.Label());
        }
    }
}
