using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using BearingAdvisor.Cli.Output;

namespace BearingAdvisor.Cli.Commands;

/// <summary>What --help and --help-all do.</summary>
internal sealed class Help(bool listsAll) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        foreach (var option in root.Options.OfType<HelpOption>())
        {
            option.Description = "Show the usual flags";
            option.Action = new Help(listsAll: false);
        }

        Option<bool> all = new("--help-all")
        {
            Description = "Show every flag",
            Arity = ArgumentArity.Zero,
            Recursive = true,
            Action = new Help(listsAll: true),
        };
        root.Add(all);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var view = new HelpView(parseResult.InvocationConfiguration.Output, parseResult.CommandResult.Command);
        if (listsAll)
        {
            view.WriteAll();
        }
        else
        {
            view.WriteUsual();
        }

        return ExitCode.Success;
    }
}
