using BearingAdvisor.Storage;
using BearingAdvisor.Web.Pages;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.WebUtilities;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace BearingAdvisor.Web;

/// <summary>Every fault becomes a page, or for the API a problem by RFC 9457, and never a stack trace.</summary>
internal sealed class Faults(TextWriter log)
{
    private const string StaleForm =
        "This form is out of date, or did not come from this server. Go back, reload it and send it again.";

    public static bool IsApi(HttpRequest request) =>
        request.Path.StartsWithSegments("/api") || request.Path.StartsWithSegments("/openapi");

    public async Task Catch(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
            if (!http.Response.HasStarted && http.Response.StatusCode >= Status400BadRequest)
            {
                throw new Refusal(http.Response.StatusCode, ExplainBareStatus(http));
            }
        }
        catch (Exception fault) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            await ReplyTo(http.Request, fault).ExecuteAsync(http);
        }
    }

    // The framework refuses some requests with a status and no words.
    private static string ExplainBareStatus(HttpContext http) =>
        http.Response.StatusCode switch
        {
            Status404NotFound => "There is nothing at this address.",
            Status405MethodNotAllowed => $"This address does not take {http.Request.Method}.",
            Status415UnsupportedMediaType => "Send the case as application/json.",
            _ => "A value in the address is missing or cannot be read.",
        };

    private IResult ReplyTo(HttpRequest request, Exception fault)
    {
        var (status, message) = Explain(fault);
        if (!IsApi(request))
        {
            return new Html<MessagePage>(
                new { Title = ReasonPhrases.GetReasonPhrase(status), Message = message },
                status
            );
        }

        Dictionary<string, object?>? extensions = null;
        if (fault is CaseException badInput)
        {
            extensions = new() { ["field"] = badInput.Field };
        }

        return Reply.Problem(message, statusCode: status, extensions: extensions);
    }

    private (int Status, string Message) Explain(Exception fault) =>
        fault switch
        {
            Refusal refusal => (refusal.Status, fault.Message),
            CaseException { Field: "id" } => (Status404NotFound, fault.Message),
            CaseException => (Status400BadRequest, fault.Message),
            AntiforgeryValidationException => (Status400BadRequest, StaleForm),
            BadHttpRequestException bad => (bad.StatusCode, fault.Message),
            InvalidDataException or IOException => (
                Status400BadRequest,
                $"The request cannot be read: {fault.Message}"
            ),
            StorageException => (Status503ServiceUnavailable, fault.Message),
            _ => LogAsInternal(fault),
        };

    private (int Status, string Message) LogAsInternal(Exception fault)
    {
        var kind = fault.GetType().Name;
        var method = fault.TargetSite;
        log.WriteLine($"internal fault: {kind} in {method?.DeclaringType?.Name}.{method?.Name}");
        return (Status500InternalServerError, $"Internal fault ({kind}). Please report it with your input.");
    }
}
