using BearingAdvisor.Reasoning;
using BearingAdvisor.Spreadsheets.Tables;
using BearingAdvisor.Vibration;
using Microsoft.AspNetCore.Http.Features;

namespace BearingAdvisor.Web;

/// <summary>How much a request may carry. A route that takes an upload says so in its metadata.</summary>
internal sealed record Limits(long Bytes)
{
    public const int CaseBytes = 500_000;
    public const int FormValues = 10_000;

    private const double BytesPerMegabyte = 1e6;

    public static Limits OfRecording { get; } = new(Recording.MostBytes + CaseBytes);

    public static Limits OfList { get; } = new(Grid.MostBytes + CaseBytes);

    public static Task Apply(HttpContext http, RequestDelegate next)
    {
        var most = http.GetEndpoint()?.Metadata.GetMetadata<Limits>()?.Bytes ?? CaseBytes;
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
        {
            size.MaxRequestBodySize = most;
        }

        if (http.Request.ContentLength > most)
        {
            throw new Refusal(
                StatusCodes.Status413PayloadTooLarge,
                $"The request is larger than {Wording.Number(most / BytesPerMegabyte)} MB. Send less."
            );
        }

        return next(http);
    }
}
