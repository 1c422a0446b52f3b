using BearingAdvisor.Knowledge;
using BearingAdvisor.Rolling;
using BearingAdvisor.Web.Pages;
using static BearingAdvisor.Web.Routes.DecisionRoutes;

namespace BearingAdvisor.Web.Routes;

/// <summary>The catalogue and the rules. Looking something up decides nothing, and is not recorded.</summary>
internal static class LibraryRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/catalogue", http => new Html<CataloguePage>(
            new
            {
                http.Advisor().Catalog,
                Found = Tried(() => Api.Bearings(http), out var fault) ?? [],
                Fault = fault,
            }
        ));
        routes.MapPage("/catalogue/bearing", Bearing);
        routes.MapPage("/rules", http => new Html<RulesPage>(
            new { Rules = Api.Rules(http), http.Advisor().Catalog.Sources }
        ));
    }

    private static Html<BearingPage> Bearing(HttpContext http)
    {
        var (advisor, seat) = (
            http.Advisor(),
            new BearingCase { Designation = http.Value("text") ?? "", Maker = http.Value("maker") }
        );
        var rows = Tried(() => new BearingFinder(advisor.Catalog, seat).FindAll(seat.Designation), out var fault) ?? [];
        return new(
            new
            {
                Text = seat.Designation,
                Rows = rows,
                Fault = fault,
                Readings = Tried(() => advisor.Decode(seat.Designation), out _)?.Results.Readings ?? [],
                Equivalents = Tried(
                    () => new Consultant(advisor.Known).Consult("equivalents", seat, findsCures: false),
                    out var open
                )?.Results,
                Open = fault is null && open is not null,
            }
        );
    }
}
