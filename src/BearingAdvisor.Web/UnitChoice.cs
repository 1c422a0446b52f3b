using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using Microsoft.AspNetCore.Http.HttpResults;

namespace BearingAdvisor.Web;

/// <summary>The units that this browser's user has chosen, which a cookie remembers.</summary>
internal static class UnitChoice
{
    public const string Address = "/units";
    public const string StyleAddress = "/assets/units.css";

    /// <summary>The name of the switch's buttons.</summary>
    public const string Button = "units";

    private const string Cookie = "units";

    // Browsers keep no cookie for longer.
    private static readonly TimeSpan Remembered = TimeSpan.FromDays(400);

    public static UnitSystem UnitSystem(this HttpContext http) =>
        ReaderUnits.Named(http.Items[Cookie] as string ?? http.Request.Cookies[Cookie])
        ?? http.RequestServices.GetRequiredService<Usual>().System;

    /// <summary>Makes all that the request renders follow the choice. The API stays metric.</summary>
    public static async Task Apply(HttpContext http, RequestDelegate next)
    {
        var system = Faults.IsApi(http.Request) ? Cases.UnitSystem.Metric : http.UnitSystem();
        using var units = ReaderUnits.Use(system);
        await next(http);
    }

    public static void Map(IEndpointRouteBuilder routes)
    {
        var style = Assets.Text("units.css");
        routes.MapPage(StyleAddress, _ => Reply.Content(style, "text/css; charset=utf-8"));
        routes.MapForm(Address, GoBack);
    }

    /// <summary>Takes up the choice, for this reply too, if the form was sent by the switch.</summary>
    public static void Follow(HttpContext http, IFormCollection form)
    {
        if (!form.ContainsKey(Button))
        {
            return;
        }

        var name = Spelling.OneOf(Button, form[Button].ToString(), ["metric", "inch"]);
        CookieOptions options = new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            MaxAge = Remembered,
        };
        http.Response.Cookies.Append(Cookie, name, options);
        http.Items[Cookie] = name;
    }

    private static IResult GoBack(HttpContext http, IFormCollection form)
    {
        var back = form["back"].ToString();
        return Routing.SeeOther(http, IsOnThisServer(back) ? back : "/");
    }

    private static bool IsOnThisServer(string address) =>
        address.StartsWith('/') && address.All(char.IsAscii) && RedirectHttpResult.IsLocalUrl(address);

    /// <summary>The units of a browser that has made no choice.</summary>
    public sealed record Usual(UnitSystem System);
}
