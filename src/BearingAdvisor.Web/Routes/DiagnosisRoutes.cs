using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Web.Forms;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>The interview and the recording. The case so far travels in the form, and only the finished one is a decision.</summary>
internal static class DiagnosisRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/diagnose", http =>
        {
            var form = CaseRoutes.Opened(http, "diagnose");
            return Page(
                http,
                form,
                http.Value("family") is { } family ? Spelling.OneOf("family", family, ["rolling", "plain"]) : null,
                http.Value("from")
            );
        });
        routes
            .MapForm("/diagnose", (http, posted) => Begin(http, CaseForm.Posted("diagnose", posted), posted))
            .WithMetadata(Limits.OfRecording);
        routes.MapForm("/diagnose/answer", Continue);
        routes.MapPage("/vibration", http => new Html<CasePage>(new { Form = CaseRoutes.Opened(http, "vibration") }));
        routes
            .MapForm("/vibration", (http, posted) =>
            {
                var form = CaseForm.Posted("vibration", posted);
                try
                {
                    form.RequireRecordingAgain(posted.Files.GetFile("recording"), counted: false);
                    return CaseRoutes.Show(http, Listen(http, form.Case(), posted.Files.GetFile("recording")));
                }
                catch (CaseException fault)
                {
                    form.Fault = fault;
                    return new Html<CasePage>(new { Form = form }, StatusCodes.Status400BadRequest);
                }
            })
            .WithMetadata(Limits.OfRecording);
    }

    private static Answer Listen(HttpContext http, BearingCase seat, IFormFile? upload)
    {
        using var content = upload is { Length: > 0 } ? upload.OpenReadStream() : null;
        return http.Advisor().Vibration(seat with { Recording = content is null ? null : upload?.Label() }, content);
    }

    /// <param name="heard">A decision whose recording is to count. What was measured in it is on record; the recording itself is not kept.</param>
    private static Html<DiagnosePage> Page(HttpContext http, CaseForm form, string? family, string? heard)
    {
        var earlier = heard is null ? null : http.Advisor().Audit.Find(heard).Answer;
        var chosen = Reasoning.Wording.Parse<Family>(
            family ?? Reasoning.Wording.Name(earlier?.Results.Family ?? Family.Rolling)
        );
        return new(
            new
            {
                Form = form,
                Family = chosen,
                Observations = ObservationFinder.Of(http.Advisor().Catalog, chosen),
                Heard = earlier?.Results.Signal is null ? null : earlier,
            },
            form.Fault is null ? StatusCodes.Status200OK : StatusCodes.Status400BadRequest
        );
    }

    private static IResult Begin(HttpContext http, CaseForm form, IFormCollection posted)
    {
        var (heard, family) = (
            posted.Value("heard"),
            (posted.Value("switch") ?? posted.Value("family")) == "plain" ? "plain" : "rolling"
        );
        if (posted.Value("switch") is not null)
        {
            return Page(http, form, family, heard);
        }

        try
        {
            form.RequireRecordingAgain(
                posted.Files.GetFile("recording"),
                counted: (heard ?? posted.Value("example")) is not null
            );
            var seat = posted.Value("example") is { } example
                ? FormLayout.Example("diagnose", example)
                : WithoutDenials(http.Advisor().Catalog, form.Case());
            heard = posted.Files.GetFile("recording") is { Length: > 0 } upload
                ? Listen(http, seat.For(Consultations.Vibration), upload).Id
                : heard;
            return Ask(http, seat, heard, [], finish: posted.Value("example") is not null);
        }
        catch (CaseException fault)
        {
            form.Fault = fault;
            return Page(http, form, family, fault.Field == "id" ? null : heard);
        }
    }

    /// <summary>A sign that is ticked now takes the place of an earlier no.</summary>
    private static BearingCase WithoutDenials(Storage.Catalog catalog, BearingCase seat)
    {
        List<string>? Unticked(IReadOnlyList<string>? words) =>
            words is null
                ? null
                :
                [
                    .. ObservationFinder
                        .Find(catalog, seat.Family ?? Family.Rolling, "not_seen", words)
                        .Where(word => seat.Observations?.Contains(word.Id) != true)
                        .Select(word => word.Typed),
                ];
        return seat with { NotSeen = Unticked(seat.NotSeen), Unknown = Unticked(seat.Unknown) };
    }

    private static IResult Continue(HttpContext http, IFormCollection posted)
    {
        var (seat, reply) = (BearingCase.Parse(posted["case"].ToString()), posted.Value("reply"));
        var (asked, observation) = (
            posted["asked"].ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries),
            posted["observation"].ToString()
        );
        (seat, asked) = (reply, asked) switch
        {
            ("finish", _) => (seat, asked),
            ("back", [.. var before, var last]) => (Questioning.Without(seat, last), before),
            _ => (
                Questioning.With(
                    seat,
                    observation,
                    reply switch
                    {
                        "yes" => true,
                        "no" => false,
                        _ => null,
                    }
                ),
                [.. asked, observation]
            ),
        };
        return Ask(http, seat, posted.Value("heard"), asked, finish: reply == "finish");
    }

    private static IResult Ask(HttpContext http, BearingCase seat, string? heard, string[] asked, bool finish)
    {
        // The lines were sought at that decision's speed and geometry, and say nothing of another.
        var earlier = heard is null ? null : http.Advisor().Audit.Find(heard).Answer;
        Requirements.Require(
            earlier is null || (earlier.Input.SpeedRpm, earlier.Input.Designation) == (seat.SpeedRpm, seat.Designation),
            "speed",
            "the recording was analysed for another speed or bearing. Upload it again."
        );
        var whole = seat with { Recording = earlier?.Input.Recording, Measured = earlier?.Results.Signal };
        var sofar = finish ? null : new Consultant(http.Advisor().Known).Consult("diagnose", whole, findsCures: false);
        return sofar is not null && Questioning.Next(sofar, asked.Length) is { } next
            ? new Html<QuestionPage>(
                new
                {
                    Sofar = sofar,
                    Question = next,
                    Case = AnswerJson.Write(seat, indented: false),
                    Heard = heard,
                    Asked = asked,
                }
            )
            : CaseRoutes.Show(http, http.Advisor().Diagnose(whole));
    }
}
