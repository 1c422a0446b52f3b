using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Web;
using Microsoft.Extensions.Hosting;

namespace BearingAdvisor.Cli.Commands;

internal static class WebCommands
{
    // A consultation waits for the disk on its thread, and those that wait together share one write.
    private const int Threads = 48;
    private const int UsualPort = 5080;

    public static void Serve(Command command, Terminal terminal)
    {
        Option<int> port = new("--port")
        {
            Description = "0 takes any that is free",
            HelpName = "n",
            DefaultValueFactory = _ => UsualPort,
        };
        Option<string> host = new("--host")
        {
            Description = "The address to listen on. Any but loopback needs an access token",
            HelpName = "ip",
            DefaultValueFactory = _ => "127.0.0.1",
        };
        Option<string> token = new("--token")
        {
            Description = "The access token. Better put in BEARING_ADVISOR_TOKEN, where other users cannot see it",
            HelpName = "text",
        };
        Option<bool> open = new("--open") { Description = "Open the pages in your browser" };
        command.AddFlags(port, host, token, open);
        command.SetAction(parsed =>
        {
            using var advisor = terminal.OpenAdvisor(parsed, records: true);
            var secret = parsed.GetValue(token) ?? TokenFromEnvironment();
            ThreadPool.SetMinThreads(Threads, Threads);
            using var server = Server.Start(
                advisor,
                parsed.GetRequiredValue(host),
                parsed.GetValue(port),
                secret,
                terminal.Error
            );
            terminal.Page.Text($"Open {server.Urls.First()} in a browser. Ctrl+C stops the server.");
            terminal.Page.Text(
                secret is null
                    ? "Only this machine can reach it."
                    : "It asks for the access token. It speaks plain HTTP: "
                        + "across a network, put a proxy with TLS in front of it."
            );
            if (parsed.GetValue(open) && !Browser.TryOpen(server.Urls.First()))
            {
                terminal.Page.Text("No browser could be started. Type that address into one.");
            }

            server.WaitForShutdown();
        });
    }

    private static string? TokenFromEnvironment()
    {
        var token = Environment.GetEnvironmentVariable("BEARING_ADVISOR_TOKEN");
        return string.IsNullOrEmpty(token) ? null : token;
    }
}
