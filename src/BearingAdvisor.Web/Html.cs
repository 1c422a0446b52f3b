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

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var html = await Render(httpContext);
        await Reply.Content(html, "text/html; charset=utf-8", statusCode: status).ExecuteAsync(httpContext);
    }

    /// <param name="http">Null for a page that stands alone, and has no form.</param>
    public async Task<string> Render(HttpContext? http)
    {
        await using var services = new ServiceCollection()
            .AddSingleton(Encoder)
            .AddSingleton<IHttpContextAccessor>(new CurrentRequest { HttpContext = http })
            .BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () =>
        {
            var component = await renderer.RenderComponentAsync<TComponent>(ParametersByName());
            return component.ToHtmlString();
        });
    }

    private ParameterView ParametersByName()
    {
        var properties = parameters.GetType().GetProperties();
        var values = properties.ToDictionary(property => property.Name, property => property.GetValue(parameters));
        return ParameterView.FromDictionary(values);
    }

    private sealed class CurrentRequest : IHttpContextAccessor
    {
        public HttpContext? HttpContext { get; set; }
    }
}
