using BearingAdvisor.Storage;
using BearingAdvisor.Web.Pages;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.WebUtilities;

namespace BearingAdvisor.Web;

/// <summary>A request that is not served, with what to do about it.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;
}

/// <summary>Every fault becomes a page, or for the API a problem by RFC 9457, and never a stack trace.</summary>
internal sealed class Faults(TextWriter log)
{
    public static bool IsApi(HttpRequest request) =>
        request.Path.StartsWithSegments("/api") || request.Path.StartsWithSegments("/openapi");

    public async Task Catch(HttpContext http, RequestDelegate next)
    {
        try
        {
            await next(http);
            if (http.Response is { HasStarted: false, StatusCode: >= 400 and var status })
            {
                throw new Refusal(
                    status,
                    status switch
                    {
                        404 => "There is nothing at this address.",
                        405 => $"This address does not take {http.Request.Method}.",
                        415 => "Send the case as application/json.",
                        _ => "A value in the address is missing or cannot be read.",
                    }
                );
            }
        }
        catch (Exception fault) when (!http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            var (status, message) = Explain(fault);
            var result = IsApi(http.Request)
                ? Reply.Problem(
                    message,
                    statusCode: status,
                    extensions: fault is CaseException { Field: var field }
                        ? new Dictionary<string, object?> { ["field"] = field }
                        : null
                )
                : new Html<MessagePage>(
                    new { Title = ReasonPhrases.GetReasonPhrase(status), Message = message },
                    status
                );
            await result.ExecuteAsync(http);
        }
    }

    private (int Status, string Message) Explain(Exception fault)
    {
        switch (fault)
        {
            case Refusal refusal:
                return (refusal.Status, fault.Message);
            case CaseException:
                return (
                    fault is CaseException { Field: "id" }
                        ? StatusCodes.Status404NotFound
                        : StatusCodes.Status400BadRequest,
                    fault.Message
                );
            case AntiforgeryValidationException:
                return (
                    StatusCodes.Status400BadRequest,
                    "This form is out of date, or did not come from this server. Go back, reload it and send it again."
                );
            case BadHttpRequestException bad:
                return (bad.StatusCode, fault.Message);
            case InvalidDataException or IOException:
                return (StatusCodes.Status400BadRequest, $"The request cannot be read: {fault.Message}");
            case StorageException:
                return (StatusCodes.Status503ServiceUnavailable, fault.Message);
            default:
                log.WriteLine(
                    $"internal fault: {fault.GetType().Name} in {fault.TargetSite?.DeclaringType?.Name}.{fault.TargetSite?.Name}"
                );
                return (
                    StatusCodes.Status500InternalServerError,
                    $"Internal fault ({fault.GetType().Name}). Please report it with your input."
                );
        }
    }
}
