using System.Globalization;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Web.Routes;

/// <summary>The command line's JSON over HTTP. Any verdict is a 200; only a case that cannot be answered is an error.</summary>
internal static class Api
{
    public const int PageSize = 50;

    private const int MostListed = 10_000;

    public static void Map(IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api/v1");
        Array.ForEach([400, 401, 404, 413, 415, 503], status => api.ProducesProblem(status));
        foreach (var kind in AnswerKinds.All)
        {
            var listens = kind is "vibration" or "diagnose";
            var route = api.MapPost("/" + kind, (Func<HttpRequest, Task<IResult>>)(request => Consult(request, kind)))
                .WithName(kind)
                .WithTags("consultations")
                .Produces<Answer>()
                .WithSummary($"The consultation {kind}, recorded in the audit log")
                .Accepts<BearingCase>("application/json", listens ? ["multipart/form-data"] : []);
            if (listens)
            {
                route.WithMetadata(Limits.OfRecording).WithRecording();
            }
        }

        Get(
            api,
            "/catalog/bearings",
            "Search the bearings",
            http => Bearings(http).Take(Count(http, "limit") ?? PageSize).ToList(),
            "text",
            "bore",
            "type",
            "maker",
            "limit"
        );
        Get(
            api,
            "/catalog/decode",
            "Explain a marking",
            http => http.Advisor().Decode(http.Value("marking") ?? ""),
            "marking"
        );
        Get(api, "/catalog/liners", "The liners", http => http.Advisor().Catalog.Liners);
        Get(api, "/catalog/lubricants", "The greases and oils", http => http.Advisor().Catalog.Lubricants);
        Get(api, "/catalog/steels", "The steels for shafts", http => http.Advisor().Catalog.Steels);
        Get(api, "/catalog/observations", "The signs that a diagnosis takes", http =>
            http.Advisor().Catalog.Observations
        );
        Get(api, "/catalog/sources", "The works that are cited", http => http.Advisor().Catalog.Sources);
        Get(api, "/rules", "The rules in force", Rules, "text");
        Get(
            api,
            "/audit",
            "Recorded decisions, newest first",
            Entries,
            "from",
            "to",
            "kind",
            "verdict",
            "project",
            "tag",
            "author",
            "bearing",
            "rule",
            "limit",
            "before"
        );
        Get(
            api,
            "/audit/verify",
            "Follow the hash chain",
            http => http.Advisor().Audit.Verify(http.Value("head")),
            "head"
        );
        Get(api, "/audit/{id}", "The answer as first given", http => DecisionRoutes.Find(http).AnswerElement)
            .Produces<Answer>();
        Get(
            api,
            "/audit/{id}/why",
            "The reasoning behind a conclusion",
            http => DecisionRoutes.Find(http).Why(http.Value("topic")),
            "topic"
        );
        Get(
            api,
            "/audit/{id}/why-not",
            "Why a candidate was not chosen",
            http => WhyNot(http, DecisionRoutes.Find(http)),
            "candidate"
        );
        Get(api, "/audit/{id}/replay", "Decide again today", http => http.Advisor().Replay(DecisionRoutes.Find(http)));
    }

    /// <summary>Designations that start with the text come first, as someone who is typing expects.</summary>
    public static List<Bearing> Bearings(HttpContext http)
    {
        var (catalog, text) = (http.Advisor().Catalog, http.Value("text"));
        var wanted = CaseBinder.Bind(
            ((string[])["bore", "type", "maker"]).Select(key => new Entry(key, http.Value(key)))
        );
        return
        [
            .. catalog
                .Search(
                    new()
                    {
                        Text = text,
                        BoreMm = wanted.BoreMm,
                        Type = wanted.Type,
                        Maker = wanted.Maker is null ? null : Spelling.OneOf("maker", wanted.Maker, catalog.Makers),
                    }
                )
                .OrderBy(bearing =>
                    bearing.Designation?.StartsWith(text ?? "", StringComparison.OrdinalIgnoreCase) != true
                ),
        ];
    }

    public static List<RuleDescription> Rules(HttpContext http) =>
        [
            .. http.Advisor()
                .Rules.Where(rule =>
                    $"{rule.Id} {rule.Because} {rule.File} {rule.Source} {string.Join(' ', rule.When)}".Contains(
                        http.Value("text") ?? "",
                        StringComparison.OrdinalIgnoreCase
                    )
                ),
        ];

    public static IReadOnlyList<AuditEntry> Entries(HttpContext http) =>
        http.Advisor()
            .Audit.List(
                AuditFilter.Parse(http.Value),
                Math.Min(Count(http, "limit") ?? PageSize, MostListed),
                Count(http, "before") ?? long.MaxValue
            );

    public static IReadOnlyList<Explanation> WhyNot(HttpContext http, Decision decision) =>
        http.Advisor()
            .WhyNot(
                decision,
                http.Value("candidate")
                    ?? throw new CaseException(
                        "candidate",
                        "it is missing. Name a bearing, a type, a liner, a lubricant or a rule."
                    )
            );

    private static int? Count(HttpContext http, string name) =>
        http.Value(name) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count
        : throw new CaseException(name, $"{Spelling.Quote(text)} is not a whole number. Write one such as 50.");

    private static IResult Json(object value) => Reply.Text(AnswerJson.Utf8(value), "application/json; charset=utf-8");

    private static RouteHandlerBuilder Get<T>(
        RouteGroupBuilder api,
        string pattern,
        string summary,
        Func<HttpContext, T> find,
        params string[] query
    )
        where T : notnull =>
        api.MapGet(pattern, (HttpRequest request) =>
            {
                // A misspelt filter would else give the whole list, as if it had matched.
                var stray = request.Query.Keys.Except(query, StringComparer.OrdinalIgnoreCase).FirstOrDefault();
                return stray is null
                    ? Json(find(request.HttpContext))
                    : throw new CaseException(
                        "query",
                        $"{Spelling.Quote(stray)} is not known. {(query.Length == 0 ? "Remove it." : $"Choose from {string.Join(", ", query)}.")}"
                    );
            })
            .WithSummary(summary)
            .WithTags(pattern.Split('/')[1])
            .Produces<T>()
            .WithParameters(pattern, query);

    // A case is only ever text here, so a name of a recording or a duty file in it opens nothing.
    private static async Task<IResult> Consult(HttpRequest request, string kind)
    {
        var form =
            request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true
                ? await request.ReadFormAsync()
                : null;
        if (form is null && !request.HasJsonContentType())
        {
            return Reply.StatusCode(StatusCodes.Status415UnsupportedMediaType);
        }

        if (
            form
                ?.Files.Select(file => file.Name)
                .Except(["case", "recording"])
                .Concat(form.Keys.Except(["case"]))
                .FirstOrDefault() is
            { } stray
        )
        {
            throw new CaseException(
                "form",
                $"the part {Spelling.Quote(stray)} is not known. Send the JSON as case, and the file as recording."
            );
        }

        using TextReader body =
            form is null ? new StreamReader(request.Body)
            : form.Files.GetFile("case") is { } file ? new StreamReader(file.OpenReadStream())
            : new StringReader(form["case"].ToString());
        var text = new char[(int)Math.Min(request.ContentLength ?? int.MaxValue, CaseText.MostCharacters + 1)];
        var seat = BearingCase.Parse(new(text, 0, await body.ReadBlockAsync(text)));
        var upload = form?.Files.GetFile("recording");
        await using var recording = upload?.OpenReadStream();
        var answer = OnAllCores.OnThisCore(() =>
            request
                .HttpContext.Advisor()
                .Consult(kind, seat with { Recording = upload?.Label() ?? seat.Recording }, recording)
        );
        request.HttpContext.Response.Headers.Location = "/api/v1/audit/" + answer.Id;
        return Json(answer);
    }
}
