using BearingAdvisor.Web;
using Microsoft.AspNetCore.Builder;

namespace BearingAdvisor.Tests.Web;

/// <summary>The real server on a free port of loopback, with a home of its own.</summary>
internal sealed class Site : IDisposable
{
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

    private StringWriter Log { get; } = new();

    public void Dispose()
    {
        Client.Dispose();
        server.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)server).Dispose();
        Advisor.Dispose();
        Home.Dispose();
        Assert.Equal("", Log.ToString());
    }
}
