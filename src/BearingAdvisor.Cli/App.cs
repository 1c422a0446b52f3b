using System.CommandLine;
using BearingAdvisor.Cli.Commands;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Input;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli;

internal static class App
{
    private const int BadInput = 2;
    private const int Trouble = 3;

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            if (arguments is ["advise" or "check" or "plain", ..])
            {
                Warmup.Start(plain: arguments[0] == "plain", json: arguments.Contains("--json"));
            }

            RootCommand root = new("Chooses and checks rolling and plain bearings, and gives its reasons.")
            {
                ConsultCommand.Advise(terminal), ConsultCommand.Check(terminal), ConsultCommand.Plain(terminal),
                DecodeCommand.Create(terminal), CatalogCommand.Create(terminal), RulesCommand.Create(terminal),
            };
            Examples.AddTo(root);
            var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : CaseFlags.JoinValues(arguments), new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Action is not System.CommandLine.Invocation.ParseErrorAction)
            {
                return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = terminal.Out, Error = terminal.Error });
            }

            return Complain(terminal, Misuse(parsed, arguments), BadInput);
        }
        catch (CaseException fault)
        {
            return Complain(terminal, fault.Message, BadInput);
        }
        catch (StorageException fault)
        {
            return Complain(terminal, fault.Message, Trouble);
        }
        catch (Exception fault)
        {
            return Complain(terminal, $"internal fault ({fault.GetType().Name}: {fault.Message}). Please report it with your input.", Trouble);
        }
    }

    private static string Misuse(ParseResult parsed, string[] arguments)
    {
        var command = parsed.CommandResult.Command;
        var flags = command.Options.SelectMany(option => option.Aliases.Append(option.Name)).ToList();
        var unknown = arguments.Select(argument => argument.Split('=')[0]).FirstOrDefault(argument => argument.StartsWith("--", StringComparison.Ordinal) && !flags.Contains(argument));
        var problem = command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var word, ..]
            ? $"{Spelling.Quote(word)} is not a command.{Spelling.Suggest(word, command.Subcommands.Select(known => known.Name), 1)}"
            : unknown is not null ? $"{unknown}: there is no such flag.{Spelling.Suggest(unknown, flags, 1)}" : parsed.Errors[0].Message;
        return problem + " See --help.";
    }

    private static int Complain(Terminal terminal, string message, int exitCode)
    {
        new Page(terminal.Error, coloured: false).Item("error: ", message);
        return exitCode;
    }
}
