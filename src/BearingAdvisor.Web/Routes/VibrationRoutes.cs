using BearingAdvisor.Answers;
using BearingAdvisor.Web.Forms;

namespace BearingAdvisor.Web.Routes;

/// <summary>The form that takes a vibration recording.</summary>
internal static class VibrationRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/vibration", http =>
            CaseRoutes.PageWithPreview(http, CaseRoutes.OpenForm(http, AnswerKinds.Vibration))
        );
        CaseRoutes.MapLiveParts(routes, AnswerKinds.Vibration);
        routes.MapForm("/vibration", Submit).WithMetadata(Limits.OfRecording);
    }

    /// <param name="upload">Null to work out the defect frequencies alone.</param>
    public static Answer Analyse(HttpContext http, BearingCase seat, IFormFile? upload)
    {
        using var content = upload?.OpenReadStream();
        return http.Advisor().Vibration(seat with { Recording = upload?.Label() }, content);
    }

    private static IResult Submit(HttpContext http, IFormCollection posted)
    {
        var form = CaseForm.Posted(AnswerKinds.Vibration, posted);
        if (form.IsFilled(UnitChoice.Button))
        {
            return CaseRoutes.PageWithPreview(http, form.In(http.UnitSystem()));
        }

        var upload = posted.Upload(CaseForm.Recording);
        try
        {
            form.RequireRecordingAgain(upload, counted: false);
            return CaseRoutes.Show(http, Analyse(http, form.Case(), upload));
        }
        catch (CaseException fault)
        {
            form.Fault = fault;
            return CaseRoutes.PageWithPreview(http, form);
        }
    }
}
