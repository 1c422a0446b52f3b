using System.CommandLine;
using System.CommandLine.Invocation;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Commands;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Presentation;
using BearingAdvisor.Presentation.Inches;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli;

internal static class App
{
    private const int MostErrorLines = 20;

    private static readonly string[] SharedFlags = ["--rules", "--units"];

    public static int Run(string[] arguments, Terminal terminal)
    {
        using var output = new GuardedWriter(terminal.Out);
        return Invoke(arguments, terminal with { Out = output });
    }

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        try
        {
            return ParseAndInvoke(arguments, terminal);
        }
        catch (CaseException fault)
        {
            return Complain(terminal, fault.Message, ExitCode.BadInput);
        }
        catch (OperationCanceledException)
        {
            return Complain(
                terminal,
                "interrupted. No output was written; the decisions that were made are in the audit log.",
                ExitCode.Interrupted
            );
        }
        catch (StorageException fault)
        {
            return Complain(terminal, fault.Message, ExitCode.Trouble);
        }
        catch (Exception fault)
        {
            var cause = fault.GetBaseException();
            return Complain(
                terminal,
                $"internal fault ({cause.GetType().Name}: {cause.Message}). Please report it with your input.",
                ExitCode.Trouble
            );
        }
    }

    private static int ParseAndInvoke(string[] arguments, Terminal terminal)
    {
        if (arguments is [AnswerKinds.Advise or AnswerKinds.Check or AnswerKinds.Plain or "batch", ..])
        {
            Warmup.Start(plain: arguments[0] == AnswerKinds.Plain);
        }

        var root = Commands(terminal, CalledCommand(arguments));
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : CaseFlags.JoinValues(arguments),
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is ParseErrorAction)
        {
            return Complain(terminal, $"{Misuse(parsed, arguments)} See --help.", ExitCode.BadInput);
        }

        InvocationConfiguration configuration = new()
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
            Output = terminal.Out,
            Error = terminal.Error,
        };
        using var units = ReaderUnits.Use(UnitsCommand.Chosen(parsed, terminal));
        try
        {
            return parsed.Invoke(configuration);
        }
        catch (CaseException fault)
        {
            // Here the reader's units are known.
            return Complain(terminal, InchFault.MessageOf(fault), ExitCode.BadInput);
        }
    }

    /// <summary>The first word that is neither a flag nor the value of one that every command takes.</summary>
    private static string? CalledCommand(string[] arguments)
    {
        for (var i = 0; i < arguments.Length; i++)
        {
            var isValue = i > 0 && SharedFlags.Contains(arguments[i - 1]);
            if (!arguments[i].StartsWith('-') && !isValue)
            {
                return arguments[i];
            }
        }

        return null;
    }

    // Only the command that is called is built in full; the others need only their line in the help.
    private static RootCommand Commands(Terminal terminal, string? called)
    {
        RootCommand root = new("Chooses and checks rolling and plain bearings, and gives its reasons.")
        {
            terminal.RulesFlag,
            terminal.UnitsFlag,
        };
        void Add(string name, string description, Action<Command, Terminal> define)
        {
            Command command = new(name, description);
            root.Add(command);
            if (name == called)
            {
                define(command, terminal);
            }
        }

        Add("serve", "Use the advisor in a browser, or over HTTP", WebCommands.Serve);
        Add(
            AnswerKinds.Advise,
            "Choose a bearing or a shaft's two, with lubricant, seals and fits",
            ConsultCommand.Advise
        );
        Add(AnswerKinds.Check, "Pass or fail a rolling bearing, or a shaft's two", ConsultCommand.Check);
        Add(AnswerKinds.Lubricate, "Grease, grams and interval from a bearing and its speed", ConsultCommand.Lubricate);
        Add(AnswerKinds.Plain, "Check or size a plain bearing", ConsultCommand.Plain);
        Add(
            AnswerKinds.Equivalents,
            "Find substitutes, GOST or ISO; with a duty, check each",
            ConsultCommand.Equivalents
        );
        Add(AnswerKinds.Shaft, "Size or check a shaft, and choose its bearings", ConsultCommand.Shaft);
        Add(AnswerKinds.Diagnose, "Why did it fail, and what now? With no input, it asks", DiagnoseCommand.Define);
        Add(AnswerKinds.Vibration, "Defect frequencies, and the defect in a recording", ConsultCommand.Vibration);
        Add(AnswerKinds.Trend, "Follow a bearing's readings over time, and raise alarms", ConsultCommand.Trend);
        Add("batch", "Check or advise every row of a CSV or XLSX list", BatchCommand.Define);
        Add("decode", "Explain a GOST or ISO marking", DecodeCommand.Define);
        Add("catalog", "Look up bearings, liners and lubricants, or import your own", CatalogCommand.Define);
        Add("audit", "Question, replay, verify and export past decisions", AuditCommand.Define);
        Add("report", "Write a recorded decision as a page to print and sign", ReportCommand.Define);
        Add("drawing", "Draw the seat of a recorded decision, as SVG or DXF", DrawingCommand.Define);
        Add("rules", "Read and check the rules, your own too", RulesCommand.Define);
        Add("units", "Choose inch or metric units for all later answers", UnitsCommand.Define);
        Help.AddTo(root);
        return root;
    }

    private static string Misuse(ParseResult parsed, string[] arguments)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens.Count > 0)
        {
            var word = parsed.UnmatchedTokens[0];
            var commands = command.Subcommands.Select(known => known.Name);
            return $"{Spelling.Quote(word)} is not a command.{Spelling.Suggest(word, commands, 1)}";
        }

        var options = command.Options.Union(parsed.RootCommandResult.Command.Options.Where(option => option.Recursive));
        var flags = options.SelectMany(option => option.Aliases.Append(option.Name)).ToList();
        var typedFlags = arguments.Select(argument => argument.Split('=')[0]).Where(CommandParts.IsFlag);
        var unknown = typedFlags.FirstOrDefault(flag => !flags.Contains(flag));
        return unknown is null
            ? parsed.Errors[0].Message
            : $"{unknown}: there is no such flag.{Spelling.SuggestKey(unknown, flags)}";
    }

    private static int Complain(Terminal terminal, string message, int exitCode)
    {
        try
        {
            foreach (var (index, line) in message.Split('\n').Take(MostErrorLines).Index())
            {
                new Page(terminal.Error, coloured: false).Item(index == 0 ? "error: " : "  - ", line);
            }
        }
        catch (Exception fault) when (GuardedWriter.IsWriteFault(fault))
        {
            // Only the exit code is left to tell it.
        }

        return exitCode;
    }
}
