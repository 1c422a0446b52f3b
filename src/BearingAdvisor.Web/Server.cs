using System.Net;
using System.Net.Sockets;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Web.Routes;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;

namespace BearingAdvisor.Web;

/// <summary>
/// The pages and the API over one <see cref="Advisor"/>. It reads no settings from files or the environment, so
/// nothing else can make it listen.
/// </summary>
internal static class Server
{
    private const int ShortestToken = 16;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="log">Told of internal faults.</param>
    public static WebApplication Start(Advisor advisor, string host, int port, string? token, TextWriter log)
    {
        var address = AddressOf(host);
        Requirements.Require(
            port is >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort,
            "port",
            $"{port} is out of range. Give one from 1 to 65535."
        );
        RequireSoundToken(token, host, address);

        // Loading the knowledge shows faulty house rules or a damaged catalogue now, and not at the first request.
        _ = advisor.Known;

        var app = Build(advisor, address, port);
        var guard = new Guard(token);
        app.Use(UnitChoice.Apply);
        app.Use(new Faults(log).Catch);
        app.Use(guard.Admit);
        app.UseRouting();
        app.Use(Limits.Apply);
        guard.Map(app);
        MapRoutes(app, advisor);
        Listen(app, host, port);
        return app;
    }

    private static IPAddress AddressOf(string host)
    {
        if (Guard.IsLocalhost(host))
        {
            return IPAddress.Loopback;
        }

        if (IPAddress.TryParse(host, out var address))
        {
            return address;
        }

        throw new CaseException("host", $"{Spelling.Quote(host)} is not an IP address. Give one such as 127.0.0.1.");
    }

    private static void RequireSoundToken(string? token, string host, IPAddress address)
    {
        Requirements.Require(
            token is not null || IPAddress.IsLoopback(address),
            "host",
            $"{host} can be reached from other machines, so it needs an access token. "
                + $"Put one of at least {ShortestToken} characters in BEARING_ADVISOR_TOKEN."
        );
        Requirements.Require(
            token is null || token.Length >= ShortestToken,
            "token",
            $"it has {token?.Length} characters, which can be guessed. Give at least {ShortestToken}."
        );
    }

    private static WebApplication Build(Advisor advisor, IPAddress address, int port)
    {
        var options = new WebApplicationOptions
        {
            ApplicationName = typeof(Server).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        };
        var builder = WebApplication.CreateEmptyBuilder(options);
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Limits.CaseBytes;
            kestrel.Listen(address, port);
        });
        AddServices(builder.Services, advisor);
        return builder.Build();
    }

    private static void AddServices(IServiceCollection services, Advisor advisor)
    {
        services.AddSingleton(advisor);
        services.AddSingleton(new UnitChoice.Usual(ReaderUnits.Current));
        services.AddRoutingCore();
        services.AddAntiforgery(antiforgery => antiforgery.Cookie.Name = "forms");
        services.Configure<FormOptions>(form => form.ValueCountLimit = Limits.FormValues);
        services
            .AddDataProtection()
            .UseEphemeralDataProtectionProvider()
            .AddKeyManagementOptions(keys =>
            {
                keys.AutoGenerateKeys = false;
                keys.XmlRepository = new UnkeptKeys();
            });
        ApiDocument.AddTo(services);
    }

    private static void MapRoutes(WebApplication app, Advisor advisor)
    {
        Assets.Map(app);
        UnitChoice.Map(app);
        CaseRoutes.Map(app);
        DiagnosisRoutes.Map(app);
        VibrationRoutes.Map(app);
        TrendRoutes.Map(app);
        DecisionRoutes.Map(app);
        LibraryRoutes.Map(app);
        new PlantRoutes(advisor, app.Lifetime.ApplicationStopping).Map(app);
        Api.Map(app);
        app.MapOpenApi();
    }

    private static void Listen(WebApplication app, string host, int port)
    {
        try
        {
            app.Start();
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            var cause = (fault.InnerException ?? fault).Message.TrimEnd('.');
            throw new CaseException("port", $"{host} cannot listen on {port}: {cause}. Give another --port.");
        }
    }
}
