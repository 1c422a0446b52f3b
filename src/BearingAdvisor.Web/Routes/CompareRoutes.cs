using BearingAdvisor.Auditing;
using BearingAdvisor.Cases;
using BearingAdvisor.Storage.Audit;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>Two recorded decisions, side by side.</summary>
internal static class CompareRoutes
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapPage("/compare", Page);

    private static Html<ComparePage> Page(HttpContext http)
    {
        var decisions = Routing.Attempt(() => Named(http), out var fault) ?? [];
        var others = decisions is [var only] ? OfSameKind(http, only.Entry) : [];
        var parameters = new
        {
            Decisions = decisions,
            Others = others,
            Fault = fault,
        };
        return new(parameters, Routing.StatusOf(fault));
    }

    private static List<Decision> Named(HttpContext http)
    {
        var ids = http.Request.Query["id"].OfType<string>().ToList();
        Requirements.Require(ids.Count <= 2, "id", $"{ids.Count} decisions are named. Choose two.");
        return ids.ConvertAll(http.Advisor().Audit.Find);
    }

    private static List<AuditEntry> OfSameKind(HttpContext http, AuditEntry entry)
    {
        var latest = http.Advisor().Audit.List(new() { Kind = entry.Kind }, Lookups.PageSize);
        return [.. latest.Where(other => other.Id != entry.Id)];
    }
}
