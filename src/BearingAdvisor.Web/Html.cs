using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging.Abstractions;

namespace BearingAdvisor.Web;

/// <summary>A Razor component as static HTML. Razor escapes every value, which keeps users' text as text.</summary>
/// <param name="parameters">An object with a property for each of the component's.</param>
internal sealed class Html<TComponent>(object parameters, int status = StatusCodes.Status200OK) : IResult
    where TComponent : IComponent
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public async Task ExecuteAsync(HttpContext httpContext) =>
        await Reply
            .Content(await Render(httpContext), "text/html; charset=utf-8", statusCode: status)
            .ExecuteAsync(httpContext);

    /// <param name="http">Null for a page that stands alone, and has no form.</param>
    public async Task<string> Render(HttpContext? http)
    {
        await using var services = new ServiceCollection()
            .AddSingleton(Encoder)
            .AddSingleton<IHttpContextAccessor>(new Current { HttpContext = http })
            .BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var values = ParameterView.FromDictionary(
            parameters
                .GetType()
                .GetProperties()
                .ToDictionary(property => property.Name, property => property.GetValue(parameters))
        );
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<TComponent>(values)).ToHtmlString()
        );
    }

    private sealed class Current : IHttpContextAccessor
    {
        public HttpContext? HttpContext { get; set; }
    }
}
