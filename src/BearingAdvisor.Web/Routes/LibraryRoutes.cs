using BearingAdvisor.Answers;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Rolling;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web.Routes;

/// <summary>The catalogue and the rules. Looking something up decides nothing, and is not recorded.</summary>
internal static class LibraryRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/catalogue", Catalogue);
        routes.MapPage("/catalogue/bearing", Bearing);
        routes.MapPage("/rules", Rules);
    }

    private static Html<CataloguePage> Catalogue(HttpContext http)
    {
        var found = Routing.Attempt(() => Lookups.Bearings(http), out var fault);
        return new(
            new
            {
                http.Advisor().Catalog,
                Found = found ?? [],
                Fault = fault,
            }
        );
    }

    private static Html<RulesPage> Rules(HttpContext http) =>
        new(new { Rules = Lookups.Rules(http), http.Advisor().Catalog.Sources });

    private static Html<BearingPage> Bearing(HttpContext http)
    {
        var advisor = http.Advisor();
        var marking = http.Value("text") ?? "";
        var seat = new BearingCase { Designation = marking, Maker = http.Value("maker") };
        var rows = Routing.Attempt(() => new BearingFinder(advisor.Catalog, seat).FindAll(marking), out var fault);
        var decoded = Routing.Attempt(() => advisor.Decode(marking), out _);
        var equivalents = Routing.Attempt(() => Equivalents(advisor, seat), out _);

        // A number that is in the catalogue and yet has no answer on its equivalents exists in both systems.
        var isAmbiguous = fault is null && equivalents is null;
        return new(
            new
            {
                Text = marking,
                Rows = rows ?? [],
                Fault = fault,
                Readings = decoded?.Results.Readings ?? [],
                Equivalents = equivalents?.Results,
                Open = isAmbiguous,
            }
        );
    }

    private static Answer Equivalents(Advisor advisor, BearingCase seat) =>
        new Consultant(advisor.Known).Consult(AnswerKinds.Equivalents, seat, findsCures: false);
}
