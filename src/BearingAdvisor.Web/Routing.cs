using Microsoft.AspNetCore.Antiforgery;

namespace BearingAdvisor.Web;

internal static class Routing
{
    public static IEndpointConventionBuilder MapPage(
        this IEndpointRouteBuilder routes,
        string pattern,
        Func<HttpContext, IResult> page
    ) => routes.MapGet(pattern, http => page(http).ExecuteAsync(http));

    /// <summary>No form is read without its anti-forgery token.</summary>
    public static IEndpointConventionBuilder MapForm(
        this IEndpointRouteBuilder routes,
        string pattern,
        Func<HttpContext, IFormCollection, IResult> handle
    ) => routes.MapPost(pattern, async http =>
        {
            var form = http.Request.HasFormContentType
                ? await http.Request.ReadFormAsync()
                : throw new Refusal(
                    StatusCodes.Status415UnsupportedMediaType,
                    "This address takes a form. Programs use /api/v1."
                );
            await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http);
            await handle(http, form).ExecuteAsync(http);
        });

    public static Advisor Advisor(this HttpContext http) => http.RequestServices.GetRequiredService<Advisor>();

    /// <summary>From the path or the query; null if it is blank.</summary>
    public static string? Value(this HttpContext http, string name) =>
        (http.GetRouteValue(name) as string ?? http.Request.Query[name].ToString()).Trim() is { Length: > 0 } text
            ? text
            : null;

    public static string? Value(this IFormCollection form, string name) =>
        form[name].ToString().Trim() is { Length: > 0 } text ? text : null;

    /// <summary>Of an upload's own name only the last part is kept, as a label.</summary>
    public static string Label(this IFormFile upload) =>
        upload.FileName.Split('/', '\\')[^1] is var name && name.Length > 0
            ? name[..Math.Min(name.Length, 100)]
            : "upload";

    public static IResult SeeOther(HttpContext http, string address)
    {
        http.Response.Headers.Location = address;
        return Reply.StatusCode(StatusCodes.Status303SeeOther);
    }
}
