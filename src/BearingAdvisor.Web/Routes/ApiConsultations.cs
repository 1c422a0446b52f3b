using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Routes;

/// <summary>
/// A consultation over the API. A case is only ever text here, so the name of a recording or a duty file in it opens
/// nothing.
/// </summary>
internal static class ApiConsultations
{
    private const string Multipart = "multipart/form-data";
    private const string CasePart = "case";
    private const string RecordingPart = "recording";
    private const string ReadingsPart = "readings";

    public static void Map(RouteGroupBuilder api, string kind)
    {
        var takesFile = kind is AnswerKinds.Vibration or AnswerKinds.Diagnose or AnswerKinds.Trend;
        var route = api.MapPost("/" + kind, (HttpRequest request) => Consult(request, kind))
            .WithName(kind)
            .WithTags("consultations")
            .Produces<Answer>()
            .WithSummary($"The consultation {kind}, recorded in the audit log")
            .Accepts<BearingCase>("application/json", takesFile ? [Multipart] : []);
        if (kind == AnswerKinds.Trend)
        {
            route.WithMetadata(Limits.OfList).WithFile(ReadingsPart, "A CSV or XLSX table");
        }
        else if (takesFile)
        {
            route.WithMetadata(Limits.OfRecording).WithFile(RecordingPart, "A WAV or CSV file");
        }
    }

    private static async Task<IResult> Consult(HttpRequest request, string kind)
    {
        var filePart = kind == AnswerKinds.Trend ? ReadingsPart : RecordingPart;
        IFormCollection? form = null;
        if (request.ContentType?.StartsWith(Multipart, StringComparison.OrdinalIgnoreCase) == true)
        {
            form = await request.ReadFormAsync();
            RequireKnownParts(form, filePart);
        }
        else if (!request.HasJsonContentType())
        {
            return Reply.StatusCode(StatusCodes.Status415UnsupportedMediaType);
        }

        var given = await ReadCase(request, form);
        var upload = form?.Files.GetFile(filePart);
        var http = request.HttpContext;
        var answer = OnAllCores.OnThisCore(() => Decide(http, kind, given, upload));
        http.Response.Headers.Location = "/api/v1/audit/" + answer.Id;
        return Api.Json(answer);
    }

    private static Answer Decide(HttpContext http, string kind, BearingCase given, IFormFile? upload)
    {
        if (kind == AnswerKinds.Trend)
        {
            return TrendRoutes.Follow(http, given, upload);
        }

        using var recording = upload?.OpenReadStream();
        return http.Advisor().Consult(kind, given with { Recording = upload?.Label() ?? given.Recording }, recording);
    }

    private static void RequireKnownParts(IFormCollection form, string filePart)
    {
        var strayFiles = form.Files.Select(file => file.Name).Except([CasePart, filePart]);
        var strayTexts = form.Keys.Except([CasePart]);
        if (strayFiles.Concat(strayTexts).FirstOrDefault() is { } stray)
        {
            throw new CaseException(
                "form",
                $"the part {Spelling.Quote(stray)} is not known. Send the JSON as case, and the file as {filePart}."
            );
        }
    }

    private static async Task<BearingCase> ReadCase(HttpRequest request, IFormCollection? form)
    {
        // One character past the limit is enough for the parser to refuse a case that is too long.
        var room = (int)Math.Min(request.ContentLength ?? int.MaxValue, CaseText.MostCharacters + 1);
        var text = new char[room];
        using var reader = OpenCase(request, form);
        var length = await reader.ReadBlockAsync(text);
        return BearingCase.Parse(new string(text, 0, length));
    }

    private static TextReader OpenCase(HttpRequest request, IFormCollection? form)
    {
        if (form is null)
        {
            return new StreamReader(request.Body);
        }

        if (form.Files.GetFile(CasePart) is { } file)
        {
            return new StreamReader(file.OpenReadStream());
        }

        return new StringReader(form[CasePart].ToString());
    }
}
