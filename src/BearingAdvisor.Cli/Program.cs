using System.Text;
using BearingAdvisor.Cli;

Console.OutputEncoding = new UTF8Encoding(false);
var coloured =
    !Console.IsOutputRedirected
    && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
    && Environment.GetEnvironmentVariable("TERM") != "dumb";
return App.Run(
    args,
    new Terminal(Console.OpenStandardInput(), Console.Out, Console.Error, coloured)
    {
        Interactive = !Console.IsInputRedirected && !Console.IsOutputRedirected,
        ShowsProgress = !Console.IsErrorRedirected,
    }
);
