using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace BearingAdvisor.Web.Routes;

/// <summary>
/// The command line's JSON over HTTP. Any verdict is a 200; only a case that cannot be answered is an error.
/// </summary>
internal static class Api
{
    private static readonly int[] ProblemStatuses =
    [
        Status400BadRequest,
        Status401Unauthorized,
        Status404NotFound,
        Status413PayloadTooLarge,
        Status415UnsupportedMediaType,
        Status503ServiceUnavailable,
    ];

    public static void Map(IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup("/api/v1");
        foreach (var status in ProblemStatuses)
        {
            api.ProducesProblem(status);
        }

        foreach (var kind in AnswerKinds.All)
        {
            ApiConsultations.Map(api, kind);
        }

        MapCatalogue(api);
        Get(api, "/rules", "The rules in force", Lookups.Rules, query: ["text"]);
        MapAudit(api);
    }

    public static IResult Json(object value) => Reply.Text(AnswerJson.Utf8(value), "application/json; charset=utf-8");

    private static void MapCatalogue(RouteGroupBuilder api)
    {
        Get(
            api,
            "/catalog/bearings",
            "Search the bearings",
            Lookups.FirstBearings,
            query: ["text", "bore", "type", "maker", "limit"]
        );
        Get(
            api,
            "/catalog/decode",
            "Explain a marking",
            http => http.Advisor().Decode(http.Value("marking") ?? ""),
            query: ["marking"]
        );
        Get(api, "/catalog/liners", "The liners", http => http.Advisor().Catalog.Liners);
        Get(api, "/catalog/lubricants", "The greases and oils", http => http.Advisor().Catalog.Lubricants);
        Get(api, "/catalog/steels", "The steels for shafts", http => http.Advisor().Catalog.Steels);
        Get(api, "/catalog/observations", "The signs that a diagnosis takes", http =>
            http.Advisor().Catalog.Observations
        );
        Get(api, "/catalog/sources", "The works that are cited", http => http.Advisor().Catalog.Sources);
    }

    private static void MapAudit(RouteGroupBuilder api)
    {
        string[] filters = ["from", "to", "kind", "verdict", "project", "tag", "author", "bearing", "rule"];
        Get(api, "/audit", "Recorded decisions, newest first", Lookups.Entries, query: [.. filters, "limit", "before"]);
        Get(api, "/audit/verify", "Follow the hash chain", Lookups.Verification, query: ["head"]);
        Get(api, "/audit/{id}", "The answer as first given", http => Lookups.Decision(http).AnswerElement)
            .Produces<Answer>();
        Get(
            api,
            "/audit/{id}/why",
            "The reasoning behind a conclusion",
            http => Lookups.Decision(http).Why(http.Value("topic")),
            query: ["topic"]
        );
        Get(
            api,
            "/audit/{id}/why-not",
            "Why a candidate was not chosen",
            http => Lookups.WhyNot(http, Lookups.Decision(http)),
            query: ["candidate"]
        );
        Get(api, "/audit/{id}/replay", "Decide again today", http => http.Advisor().Replay(Lookups.Decision(http)));
    }

    /// <param name="query">The names that the query may have.</param>
    private static RouteHandlerBuilder Get<T>(
        RouteGroupBuilder api,
        string pattern,
        string summary,
        Func<HttpContext, T> find,
        params string[] query
    )
        where T : notnull
    {
        var tag = pattern.Split('/')[1];
        return api.MapGet(pattern, Serve)
            .WithSummary(summary)
            .WithTags(tag)
            .Produces<T>()
            .WithParameters(pattern, query);

        IResult Serve(HttpRequest request)
        {
            RequireKnownQuery(request, query);
            return Json(find(request.HttpContext));
        }
    }

    // A misspelt filter would otherwise give the whole list, as if it had matched.
    private static void RequireKnownQuery(HttpRequest request, string[] known)
    {
        var stray = request.Query.Keys.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault();
        if (stray is not null)
        {
            var cure = known.Length == 0 ? "Remove it." : $"Choose from {string.Join(", ", known)}.";
            throw new CaseException("query", $"{Spelling.Quote(stray)} is not known. {cure}");
        }
    }
}
