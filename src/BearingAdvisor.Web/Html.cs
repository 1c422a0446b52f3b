using System.Text.Encodings.Web;
using System.Text.Unicode;
using BearingAdvisor.Auditing;
using BearingAdvisor.Presentation;
using BearingAdvisor.Presentation.Inches;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Web.Forms;
using BearingAdvisor.Web.Pages;
using BearingAdvisor.Web.Routes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging.Abstractions;

namespace BearingAdvisor.Web;

internal static class Html
{
    public static HtmlEncoder Encoder { get; } = HtmlEncoder.Create(UnicodeRanges.All);
}

/// <summary>A Razor component as static HTML. Razor escapes every value, which keeps users' text as text.</summary>
/// <param name="parameters">An object with a property for each of the component's.</param>
internal sealed class Html<TComponent>(object parameters, int status = StatusCodes.Status200OK) : IResult
    where TComponent : IComponent
{
    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var html = await Render(httpContext);
        await Reply.Content(html, "text/html; charset=utf-8", statusCode: status).ExecuteAsync(httpContext);
    }

    /// <summary>The page in the reader's units.</summary>
    /// <param name="http">Null for a page that stands alone, and has no form.</param>
    public async Task<string> Render(HttpContext? http)
    {
        await using var services = new ServiceCollection()
            .AddSingleton(Html.Encoder)
            .AddSingleton<IHttpContextAccessor>(new CurrentRequest { HttpContext = http })
            .BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
        {
            var values = ParameterView.FromDictionary(ParametersByName());
            var component = await renderer.RenderComponentAsync<TComponent>(values);
            return component.ToHtmlString();
        });

        // Rules are shown as they are written.
        var isConverted = ReaderUnits.AreInches && typeof(TComponent) != typeof(RulesPage);
        return isConverted ? InchHtml.Convert(html, InchesOfPage()) : html;
    }

    private Dictionary<string, object?> ParametersByName()
    {
        var properties = parameters.GetType().GetProperties();
        return properties.ToDictionary(property => property.Name, property => property.GetValue(parameters));
    }

    private InchText InchesOfPage()
    {
        var values = ParametersByName().Values;
        return InchText.About([.. values.Select(AnswerIn).OfType<Answer>()], values.SelectMany(OwnWordsIn));
    }

    private static Answer? AnswerIn(object? parameter) =>
        parameter switch
        {
            Decision decision => decision.Answer,
            Preview preview => preview.Answer,
            _ => parameter as Answer,
        };

    // A text that is handed to a page is a tag, a file's name or the like.
    private static List<string> OwnWordsIn(object? parameter) =>
        parameter switch
        {
            PlantJob { Work.IsCompletedSuccessfully: true } job => PlantWords.Of(job.Work.Result.Summary),
            string text => [text],
            _ => [],
        };

    private sealed class CurrentRequest : IHttpContextAccessor
    {
        public HttpContext? HttpContext { get; set; }
    }
}
