using System.Net;
using BearingAdvisor.Cases;
using BearingAdvisor.Web.Routes;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;

namespace BearingAdvisor.Web;

/// <summary>The pages and the API over one <see cref="Advisor"/>. It reads no settings from files or the environment, so nothing else can make it listen.</summary>
internal static class Server
{
    private const int ShortestToken = 16;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="log">Told of internal faults.</param>
    public static WebApplication Start(Advisor advisor, string host, int port, string? token, TextWriter log)
    {
        var address = AddressOf(host);
        Requirements.Require(port is >= 0 and <= 65_535, "port", $"{port} is out of range. Give one from 1 to 65535.");
        Requirements.Require(
            token is not null || IPAddress.IsLoopback(address),
            "host",
            $"{host} can be reached from other machines, so it needs an access token. Put one of at least {ShortestToken} characters in BEARING_ADVISOR_TOKEN."
        );
        Requirements.Require(
            !(token?.Length < ShortestToken),
            "token",
            $"it has {token?.Length} characters, which can be guessed. Give at least {ShortestToken}."
        );

        // Faulty house rules or a damaged catalogue show now, and not at the first request.
        _ = advisor.Known;
        var builder = WebApplication.CreateEmptyBuilder(
            new()
            {
                ApplicationName = typeof(Server).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, Limits.CaseBytes);
                kestrel.Listen(address, port);
            });
        builder
            .Services.AddSingleton(advisor)
            .AddRoutingCore()
            .AddAntiforgery(cookie => cookie.Cookie.Name = "forms")
            .Configure<FormOptions>(form => form.ValueCountLimit = Limits.FormValues);
        builder
            .Services.AddDataProtection()
            .UseEphemeralDataProtectionProvider()
            .AddKeyManagementOptions(keys =>
            {
                keys.AutoGenerateKeys = false;
                keys.XmlRepository = new UnkeptKeys();
            });
        ApiDocument.AddTo(builder.Services);

        var app = builder.Build();
        var guard = new Guard(token);
        app.Use(new Faults(log).Catch);
        app.Use(guard.Admit);
        app.UseRouting();
        app.Use(Limits.Apply);
        guard.Map(app);
        Assets.Map(app);
        CaseRoutes.Map(app);
        DiagnosisRoutes.Map(app);
        DecisionRoutes.Map(app);
        LibraryRoutes.Map(app);
        new PlantRoutes(advisor, app.Lifetime.ApplicationStopping).Map(app);
        Api.Map(app);
        app.MapOpenApi();
        try
        {
            app.Start();
            return app;
        }
        catch (Exception fault) when (fault is IOException or System.Net.Sockets.SocketException)
        {
            throw new CaseException(
                "port",
                $"{host} cannot listen on {port}: {(fault.InnerException ?? fault).Message.TrimEnd('.')}. Give another --port."
            );
        }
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
}
