using System.Text.Json.Nodes;
using BearingAdvisor.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace BearingAdvisor.Tests.Web;

/// <summary>The real server on a free port of loopback, with a home of its own.</summary>
internal sealed class Site : IDisposable
{
    // The server builds the document anew for each request, which takes longer than any consultation.
    private static readonly Lazy<Task<string>> OpenApiText = new(FetchOpenApiText);

    private readonly WebApplication server;

    public Site(string? token = null)
    {
        Advisor = new(Home.Path) { Records = true };
        server = Server.Start(Advisor, "127.0.0.1", 0, token, Log);
        Client = new() { BaseAddress = new(Address) };
    }

    public ScratchFolder Home { get; } = new ScratchFolder().WithCatalog();

    public Advisor Advisor { get; }

    public HttpClient Client { get; }

    public string Address => server.Urls.Single();

    /// <summary>Each as its method and its pattern.</summary>
    public IEnumerable<string> Routes =>
        from source in ((IEndpointRouteBuilder)server).DataSources
        from endpoint in source.Endpoints.OfType<RouteEndpoint>()
        from method in endpoint.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods
        select $"{method} {endpoint.RoutePattern.RawText}";

    private StringWriter Log { get; } = new();

    public static async Task<JsonNode> OpenApiDocument() => JsonNode.Parse(await OpenApiText.Value)!;

    public void Dispose()
    {
        Client.Dispose();
        server.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)server).Dispose();
        Advisor.Dispose();
        Home.Dispose();
        Assert.Equal("", Log.ToString());
    }

    private static async Task<string> FetchOpenApiText()
    {
        using var site = new Site();
        return await site.Client.GetStringAsync("/openapi/v1.json");
    }
}
