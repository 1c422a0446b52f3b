using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Commands;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli;

internal static class App
{
    private const int BadInput = 2;
    private const int Trouble = 3;
    private const int Interrupted = 130;

    public static int Run(string[] arguments, Terminal terminal)
    {
        using var output = new GuardedWriter(terminal.Out);
        return Invoke(arguments, terminal with { Out = output });
    }

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        try
        {
            if (arguments is ["advise" or "check" or "plain" or "batch", ..])
            {
                Warmup.Start(plain: arguments[0] == "plain");
            }

            var root = Commands(
                terminal,
                arguments
                    .Where(
                        (argument, i) => !argument.StartsWith('-') && arguments.ElementAtOrDefault(i - 1) != "--rules"
                    )
                    .FirstOrDefault()
            );
            var parsed = root.Parse(
                arguments.Length == 0 ? ["--help"] : CaseFlags.JoinValues(arguments),
                new ParserConfiguration { ResponseFileTokenReplacer = null }
            );
            if (parsed.Action is not System.CommandLine.Invocation.ParseErrorAction)
            {
                return parsed.Invoke(
                    new InvocationConfiguration
                    {
                        EnableDefaultExceptionHandler = false,
                        ProcessTerminationTimeout = null,
                        Output = terminal.Out,
                        Error = terminal.Error,
                    }
                );
            }

            return Complain(terminal, Misuse(parsed, arguments), BadInput);
        }
        catch (CaseException fault)
        {
            return Complain(terminal, fault.Message, BadInput);
        }
        catch (OperationCanceledException)
        {
            return Complain(
                terminal,
                "interrupted. No output was written; the decisions that were made are in the audit log.",
                Interrupted
            );
        }
        catch (StorageException fault)
        {
            return Complain(terminal, fault.Message, Trouble);
        }
        catch (Exception fault)
        {
            return Complain(
                terminal,
                $"internal fault ({fault.GetType().Name}: {fault.Message}). Please report it with your input.",
                Trouble
            );
        }
    }

    // Only the command that is called is built in full; the others need only their line in the help.
    private static RootCommand Commands(Terminal terminal, string? called)
    {
        RootCommand root = new("Chooses and checks rolling and plain bearings, and gives its reasons.")
        {
            terminal.RulesFlag,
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
        Add("advise", "Choose a bearing or a shaft's two, with lubricant, seals and fits", ConsultCommand.Advise);
        Add("check", "Pass or fail a rolling bearing, or a shaft's two", ConsultCommand.Check);
        Add("plain", "Check or size a plain bearing", ConsultCommand.Plain);
        Add("equivalents", "Find substitutes, GOST or ISO; with a duty, check each", ConsultCommand.Equivalents);
        Add("shaft", "Size or check a shaft, and choose its bearings", ConsultCommand.Shaft);
        Add("diagnose", "Why did it fail, and what now? With no input, it asks", ConsultCommand.Diagnose);
        Add("vibration", "Defect frequencies, and the defect in a recording", ConsultCommand.Vibration);
        Add("batch", "Check or advise every row of a CSV or XLSX list", BatchCommand.Define);
        Add("decode", "Explain a GOST or ISO marking", DecodeCommand.Define);
        Add("catalog", "Look up bearings, liners and lubricants, or import your own", CatalogCommand.Define);
        Add("audit", "Question, replay, verify and export past decisions", AuditCommand.Define);
        Add("report", "Write a recorded decision as a page to print and sign", WebCommands.WriteReport);
        Add("rules", "Read and check the rules, your own too", RulesCommand.Define);
        Examples.AddTo(root);
        return root;
    }

    private static string Misuse(ParseResult parsed, string[] arguments)
    {
        var command = parsed.CommandResult.Command;
        var flags = command.Options.SelectMany(option => option.Aliases.Append(option.Name)).Append("--rules").ToList();
        var unknown = arguments
            .Select(argument => argument.Split('=')[0])
            .FirstOrDefault(argument =>
                argument.StartsWith("--", StringComparison.Ordinal) && !flags.Contains(argument)
            );
        var problem =
            command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var word, ..]
                ? $"{Spelling.Quote(word)} is not a command.{Spelling.Suggest(word, command.Subcommands.Select(known => known.Name), 1)}"
            : unknown is not null ? $"{unknown}: there is no such flag.{Spelling.Suggest(unknown, flags, 1)}"
            : parsed.Errors[0].Message;
        return problem + " See --help.";
    }

    private static int Complain(Terminal terminal, string message, int exitCode)
    {
        try
        {
            foreach (var (index, line) in message.Split('\n').Take(20).Index())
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
