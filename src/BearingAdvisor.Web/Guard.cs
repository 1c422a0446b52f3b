using System.Net;
using System.Security.Cryptography;
using System.Text;
using BearingAdvisor.Web.Pages;

namespace BearingAdvisor.Web;

/// <summary>
/// Decides who gets in. With no access token, only requests that name this machine do, which keeps out a foreign
/// page whose name was pointed at loopback.
/// </summary>
internal sealed class Guard(string? token)
{
    private const string LoginAddress = "/login";
    private const string SessionCookie = "access";
    private const int SessionLength = 64;
    private const string Policy =
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    // The browser keeps this in place of the token, and it dies with the server.
    private readonly string session = RandomNumberGenerator.GetHexString(SessionLength);

    public static bool IsLocalhost(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase);

    public Task Admit(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        AddProtectiveHeaders(http.Response.Headers);
        if (token is null && !IsThisMachine(request.Host.Host))
        {
            throw new Refusal(
                StatusCodes.Status400BadRequest,
                "This server answers only to localhost. To serve another name, start it with an access token."
            );
        }

        if (!HttpMethods.IsGet(request.Method) && ComesFromAnotherSite(request))
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                "The request comes from another site's page. Send it from this server's pages, or from a program."
            );
        }

        return HasAccess(request) ? next(http) : AskForToken(http);
    }

    public void Map(IEndpointRouteBuilder routes) => routes.MapForm(LoginAddress, LogIn);

    private static void AddProtectiveHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "private, no-cache";
        headers["Referrer-Policy"] = "same-origin";
    }

    private static bool IsThisMachine(string host) =>
        IsLocalhost(host) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static bool ComesFromAnotherSite(HttpRequest request) =>
        request.Headers.Origin is [{ } origin]
        && !origin.EndsWith("://" + request.Host, StringComparison.OrdinalIgnoreCase);

    private static Task AskForToken(HttpContext http)
    {
        var request = http.Request;
        http.Response.Headers.WWWAuthenticate = "Bearer";
        if (Faults.IsApi(request))
        {
            throw new Refusal(
                StatusCodes.Status401Unauthorized,
                "Send the access token as \"Authorization: Bearer TOKEN\"."
            );
        }

        var wanted = HttpMethods.IsGet(request.Method) ? request.Path + request.QueryString : "/";
        return LoginForm(wanted, wrong: false).ExecuteAsync(http);
    }

    private static Html<LoginPage> LoginForm(string next, bool wrong) =>
        new(new { Next = next, Wrong = wrong }, StatusCodes.Status401Unauthorized);

    // A browser takes an address that starts with two slashes, or a slash and a backslash, for another host.
    private static bool IsOnThisServer(string address) =>
        address is ['/', not ('/' or '\\'), ..]
        && address.All(letter => char.IsAscii(letter) && !char.IsControl(letter));

    private static string? BearerToken(HttpRequest request)
    {
        var words = request.Headers.Authorization.ToString().Split(' ', 2);
        var isBearer = words.Length == 2 && words[0].Equals("Bearer", StringComparison.OrdinalIgnoreCase);
        return isBearer ? words[1] : null;
    }

    // Hashes are of one length, so the time that the comparison takes says nothing of the secret.
    private static bool Matches(string? given, string secret) =>
        CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(given ?? "")),
            SHA256.HashData(Encoding.UTF8.GetBytes(secret))
        );

    private bool HasAccess(HttpRequest request)
    {
        var isNeededToLogIn = request.Path == LoginAddress || request.Path.StartsWithSegments("/assets");
        if (token is null || isNeededToLogIn)
        {
            return true;
        }

        return Matches(BearerToken(request), token) || Matches(request.Cookies[SessionCookie], session);
    }

    private IResult LogIn(HttpContext http, IFormCollection form)
    {
        var wanted = form["next"].ToString();
        var target = IsOnThisServer(wanted) ? wanted : "/";
        if (token is null || !Matches(form["token"].ToString(), token))
        {
            return LoginForm(target, wrong: true);
        }

        http.Response.Cookies.Append(SessionCookie, session, new() { HttpOnly = true, SameSite = SameSiteMode.Lax });
        return Routing.SeeOther(http, target);
    }
}
