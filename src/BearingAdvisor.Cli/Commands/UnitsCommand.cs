using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The reader's units: those of the flag for one run, or else those that the home remembers.</summary>
internal static class UnitsCommand
{
    private const string FileName = "units.txt";

    public static void Define(Command command, Terminal terminal)
    {
        Argument<string> system = new("system")
        {
            Description = "inch or metric. With neither, it says which is in use",
            Arity = ArgumentArity.ZeroOrOne,
        };
        command.Add(system);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(system) is { } typed)
            {
                Remember(Parse(typed), terminal);
            }

            terminal.Page.Text(
                Remembered(terminal) == UnitSystem.Inch
                    ? "Answers are in inch units, and a flag needs its unit. JSON and files stay metric."
                    : "Answers are in metric units."
            );
        });
    }

    public static UnitSystem Chosen(ParseResult parsed, Terminal terminal) =>
        parsed.GetValue(terminal.UnitsFlag) is { } typed ? Parse(typed) : Remembered(terminal);

    private static UnitSystem Parse(string typed) =>
        ReaderUnits.Named(typed.ToLowerInvariant())
        ?? throw new CaseException("units", $"{Spelling.Quote(typed)} is not known. Choose from inch, metric.");

    private static string HomeOf(Terminal terminal) => terminal.Home ?? Advisor.DefaultHome();

    // Every figure names its unit, so a choice that cannot be read need not stop an answer.
    private static UnitSystem Remembered(Terminal terminal)
    {
        var path = Path.Combine(HomeOf(terminal), FileName);
        try
        {
            var name = File.Exists(path) ? File.ReadAllText(path).Trim() : null;
            return ReaderUnits.Named(name) ?? UnitSystem.Metric;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return UnitSystem.Metric;
        }
    }

    private static void Remember(UnitSystem system, Terminal terminal)
    {
        var home = HomeOf(terminal);
        try
        {
            Directory.CreateDirectory(home);
            File.WriteAllText(Path.Combine(home, FileName), ReaderUnits.NameOf(system) + Environment.NewLine);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(
                $"The choice cannot be kept in {home}: {fault.Message.TrimEnd('.')}. "
                    + "Set BEARING_ADVISOR_HOME to a writable folder, or give --units on each command.",
                fault
            );
        }
    }
}
