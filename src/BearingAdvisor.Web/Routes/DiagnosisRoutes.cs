using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Storage;
using BearingAdvisor.Web.Forms;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>
/// The interview. The case so far travels in the form, and only the finished one is a decision. A recording is not
/// kept, but what was measured in it is on record, so the form carries the id of that decision as "heard".
/// </summary>
internal static class DiagnosisRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/diagnose", Open);
        routes.MapForm("/diagnose", Begin).WithMetadata(Limits.OfRecording);
        routes.MapForm("/diagnose/preview", Previewed);
        routes.MapForm("/diagnose/answer", Continue);
    }

    private static Html<DiagnosePage> Open(HttpContext http)
    {
        var form = CaseRoutes.OpenForm(http, AnswerKinds.Diagnose);
        if (http.Value("strike") is { } sign && Recorded(http, http.Value("from"))?.Input is { } told)
        {
            var struck = told with { Unknown = [.. told.Unknown ?? [], sign] };
            form = CaseForm.Of(AnswerKinds.Diagnose, struck, http.UnitSystem());
        }

        if (http.Value("family") is { } typed)
        {
            form["family"] = Spelling.OneOf("family", typed, ["rolling", "plain"]);
        }

        return Page(http, form, heardId: http.Value("from"));
    }

    private static Answer? Recorded(HttpContext http, string? id) =>
        id is null ? null : http.Advisor().Audit.Find(id).Answer;

    // Until a tab is chosen the case names no family, so that a description of a bush is read as one.
    private static Html<DiagnosePage> Page(HttpContext http, CaseForm form, string? heardId)
    {
        var earlier = Recorded(http, heardId);
        if (!form.IsFilled("family") && earlier?.Results.Family == Family.Plain)
        {
            form["family"] = "plain";
        }

        var family = form["family"] == "plain" ? Family.Plain : Family.Rolling;
        var parameters = new
        {
            Form = form,
            Preview = PreviewOf(http, form, heardId),
            Family = family,
            Observations = ObservationFinder.Of(http.Advisor().Catalog, family),
            Heard = earlier?.Results.Signal is null ? null : earlier,
        };
        return new(parameters, Routing.StatusOf(form.Fault));
    }

    private static Html<PreviewPane> Previewed(HttpContext http, IFormCollection posted) =>
        new(new { Of = PreviewOf(http, CaseForm.Posted(AnswerKinds.Diagnose, posted), posted.Value("heard")) });

    private static Preview PreviewOf(HttpContext http, CaseForm form, string? heardId) =>
        new(http.Advisor(), form, typed =>
        {
            var seat = WithMeasurements(http, WithoutDenials(http.Advisor().Catalog, typed), heardId);
            return seat is { Observations: null, Text: null, Measured: null } ? null : seat;
        });

    private static IResult Begin(HttpContext http, IFormCollection posted)
    {
        var form = CaseForm.Posted(AnswerKinds.Diagnose, posted);
        var heardId = posted.Value("heard");
        if (posted.Value("switch") is { } otherFamily)
        {
            form["family"] = otherFamily;
            return Page(http, form, heardId);
        }

        if (form.IsFilled(UnitChoice.Button))
        {
            return Page(http, form.In(http.UnitSystem()), heardId);
        }

        var example = posted.Value("example");
        var upload = posted.Upload(CaseForm.Recording);
        try
        {
            form.RequireRecordingAgain(upload, counted: heardId is not null || example is not null);
            var seat = example is null
                ? WithoutDenials(http.Advisor().Catalog, form.Case())
                : FormLayout.Example(AnswerKinds.Diagnose, example);
            if (upload is not null)
            {
                heardId = VibrationRoutes.Analyse(http, seat.For(Consultations.Vibration), upload).Id;
            }

            // A description is answered at once, so that its writer sees what was understood.
            return example is null && seat.Text is null
                ? Ask(http, seat, heardId, asked: [])
                : Finish(http, WithMeasurements(http, seat, heardId));
        }
        catch (CaseException fault)
        {
            form.Fault = fault;
            var isHeardLost = fault.Field == "id";
            return Page(http, form, isHeardLost ? null : heardId);
        }
    }

    /// <summary>A sign that is ticked now takes the place of an earlier no.</summary>
    private static BearingCase WithoutDenials(Catalog catalog, BearingCase seat) =>
        seat with
        {
            NotSeen = Unticked(catalog, seat, seat.NotSeen),
            Unknown = Unticked(catalog, seat, seat.Unknown),
        };

    private static List<string>? Unticked(Catalog catalog, BearingCase seat, IReadOnlyList<string>? words)
    {
        if (words is null)
        {
            return null;
        }

        var signs = ObservationFinder.Find(catalog, seat.Family ?? Family.Rolling, "not_seen", words);
        var ticked = seat.Observations ?? [];
        return [.. signs.Where(sign => !ticked.Contains(sign.Id)).Select(sign => sign.Typed)];
    }

    private static IResult Continue(HttpContext http, IFormCollection posted)
    {
        var seat = BearingCase.Parse(posted["case"].ToString());
        var heardId = posted.Value("heard");
        var asked = posted["asked"].ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (posted.ContainsKey(UnitChoice.Button))
        {
            return Ask(http, seat, heardId, asked);
        }

        var reply = posted.Value("reply");
        if (reply == "finish")
        {
            return Finish(http, WithMeasurements(http, seat, heardId));
        }

        if (reply == "back" && asked.Length > 0)
        {
            return Ask(http, Questioning.Without(seat, asked[^1]), heardId, asked[..^1]);
        }

        var observation = posted["observation"].ToString();
        bool? seen = reply switch
        {
            "yes" => true,
            "no" => false,
            _ => null,
        };
        return Ask(http, Questioning.With(seat, observation, seen), heardId, [.. asked, observation]);
    }

    /// <summary>Puts the next question, or finishes if none is worth asking.</summary>
    private static IResult Ask(HttpContext http, BearingCase seat, string? heardId, string[] asked)
    {
        var measured = WithMeasurements(http, seat, heardId);
        var soFar = new Consultant(http.Advisor().Known).Consult(AnswerKinds.Diagnose, measured, findsCures: false);
        if (Questioning.Next(soFar, asked.Length) is not { } question)
        {
            return Finish(http, measured);
        }

        return new Html<QuestionPage>(
            new
            {
                Sofar = soFar,
                Question = question,
                Case = AnswerJson.Write(seat, indented: false),
                Heard = heardId,
                Asked = asked,
            }
        );
    }

    private static IResult Finish(HttpContext http, BearingCase seat) =>
        CaseRoutes.Show(http, http.Advisor().Diagnose(seat));

    private static BearingCase WithMeasurements(HttpContext http, BearingCase seat, string? heardId)
    {
        // The lines were sought at that decision's speed and geometry, and say nothing of another.
        var heard = Recorded(http, heardId);
        Requirements.Require(
            heard is null || (heard.Input.SpeedRpm == seat.SpeedRpm && heard.Input.Designation == seat.Designation),
            "speed",
            "the recording was analysed for another speed or bearing. Upload it again."
        );
        return seat with { Recording = heard?.Input.Recording, Measured = heard?.Results.Signal };
    }
}
