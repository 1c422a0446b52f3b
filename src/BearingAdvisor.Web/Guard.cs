using System.Net;
using System.Security.Cryptography;
using System.Text;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web;

/// <summary>Who gets in. Without a token that is this machine under its own name, which keeps out a foreign page whose name was pointed at loopback.</summary>
internal sealed class Guard(string? token)
{
    private const string Cookie = "access";
    private const string Policy =
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    // The browser keeps this in place of the token, and it dies with the server.
    private readonly string session = RandomNumberGenerator.GetHexString(64);

    public static bool IsLocalhost(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase);

    public Task Admit(HttpContext http, RequestDelegate next)
    {
        var (request, headers) = (http.Request, http.Response.Headers);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl, headers["Referrer-Policy"]) =
            (Policy, "nosniff", "private, no-cache", "same-origin");
        if (token is null && !IsThisMachine(request.Host.Host))
        {
            throw new Refusal(
                StatusCodes.Status400BadRequest,
                "This server answers only to localhost. To serve another name, start it with an access token."
            );
        }

        if (
            !HttpMethods.IsGet(request.Method)
            && request.Headers.Origin is [{ } origin]
            && !origin.EndsWith("://" + request.Host, StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                "The request comes from another site's page. Send it from this server's pages, or from a program."
            );
        }

        if (
            token is null
            || request.Path == "/login"
            || request.Path.StartsWithSegments("/assets")
            || Same(Bearer(request), token)
            || Same(request.Cookies[Cookie], session)
        )
        {
            return next(http);
        }

        headers.WWWAuthenticate = "Bearer";
        return Faults.IsApi(request)
            ? throw new Refusal(
                StatusCodes.Status401Unauthorized,
                "Send the access token as \"Authorization: Bearer TOKEN\"."
            )
            : Login(HttpMethods.IsGet(request.Method) ? request.Path + request.QueryString : "/", wrong: false)
                .ExecuteAsync(http);
    }

    public void Map(IEndpointRouteBuilder routes) => routes.MapForm("/login", (http, form) =>
        {
            var target =
                form["next"].ToString() is ['/', not ('/' or '\\'), ..] local
                && !local.Any(letter => char.IsControl(letter) || !char.IsAscii(letter))
                    ? local
                    : "/";
            if (token is null || !Same(form["token"].ToString(), token))
            {
                return Login(target, wrong: true);
            }

            http.Response.Cookies.Append(Cookie, session, new() { HttpOnly = true, SameSite = SameSiteMode.Lax });
            return Routing.SeeOther(http, target);
        });

    private static bool IsThisMachine(string host) =>
        IsLocalhost(host) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static Html<LoginPage> Login(string next, bool wrong) =>
        new(new { Next = next, Wrong = wrong }, StatusCodes.Status401Unauthorized);

    private static string? Bearer(HttpRequest request) =>
        request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var given]
        && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? given
            : null;

    private static bool Same(string? given, string secret) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(given ?? "")),
            SHA256.HashData(Encoding.UTF8.GetBytes(secret))
        );
}
