using BearingAdvisor.Presentation;
using Microsoft.AspNetCore.Antiforgery;

namespace BearingAdvisor.Web;

/// <summary>What the routes of all pages share.</summary>
internal static class Routing
{
    public static IEndpointConventionBuilder MapPage(
        this IEndpointRouteBuilder routes,
        string pattern,
        Func<HttpContext, IResult> page
    ) => routes.MapGet(pattern, http => page(http).ExecuteAsync(http));

    public static IEndpointConventionBuilder MapForm(
        this IEndpointRouteBuilder routes,
        string pattern,
        Func<HttpContext, IFormCollection, IResult> handle
    )
    {
        return routes.MapPost(pattern, Serve);

        async Task Serve(HttpContext http)
        {
            var form = await ReadForm(http);
            UnitChoice.Follow(http, form);
            using var units = ReaderUnits.Use(http.UnitSystem());
            await handle(http, form).ExecuteAsync(http);
        }
    }

    public static IResult SeeOther(HttpContext http, string address)
    {
        http.Response.Headers.Location = address;
        return Reply.StatusCode(StatusCodes.Status303SeeOther);
    }

    /// <summary>The status of a page that shows a fault, if there is one, beside its own form.</summary>
    public static int StatusOf(CaseException? fault) =>
        fault is null ? StatusCodes.Status200OK : StatusCodes.Status400BadRequest;

    /// <summary>Hands back a fault in the input, for a page that shows it beside its own form.</summary>
    public static T? Attempt<T>(Func<T> find, out CaseException? fault)
        where T : class
    {
        try
        {
            fault = null;
            return find();
        }
        catch (CaseException refused)
        {
            fault = refused;
            return null;
        }
    }

    /// <summary>No form is read without its anti-forgery token.</summary>
    private static async Task<IFormCollection> ReadForm(HttpContext http)
    {
        if (!http.Request.HasFormContentType)
        {
            throw new Refusal(
                StatusCodes.Status415UnsupportedMediaType,
                "This address takes a form. Programs use /api/v1."
            );
        }

        var form = await http.Request.ReadFormAsync();
        await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http);
        return form;
    }
}
