using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Commands;
using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Output;

/// <summary>A command's help: the flags that data/usual-flags.csv names on one screen, or all by subject.</summary>
internal sealed class HelpView(TextWriter output, Command command)
{
    private const string Program = "bearing-advisor";
    private const int UsualExamples = 2;
    private const int UsualValues = 6;

    private readonly Page page = new(output, coloured: false);

    /// <summary>The words that call the command, such as "audit list".</summary>
    private string Path => string.Join(' ', Lineage(command).Skip(1).Select(called => called.Name));

    private IEnumerable<Option> OwnFlags => command.Options.Where(flag => command is not RootCommand);

    public void WriteUsual()
    {
        WriteUsage();
        WriteSection("Usual flags:", UsualFlags().Select(flag => Row(flag, UsualValues)));
        WriteExamples(Examples.Of(Path).Where(FitsOneLine).Take(UsualExamples));
        page.Text("");
        page.Text(
            command.Subcommands.Count > 0
                ? "COMMAND --help shows a command's usual flags, and --help-all lists the rest."
                : "--units inch answers in inches, lbf and °F. --help-all lists the other flags."
        );
    }

    public void WriteAll()
    {
        WriteUsage();
        foreach (var subject in OwnFlags.OfType<KeyFlag>().GroupBy(flag => flag.Key.Subject))
        {
            WriteSection(subject.Key.Title() + ":", subject.Select(FullRow));
        }

        WriteSection("Input and output:", OwnFlags.Where(flag => flag is not KeyFlag).Select(FullRow));
        var rootFlags = Lineage(command)[0].Options.Where(flag => flag.Recursive || command is RootCommand);
        WriteSection("For every command:", rootFlags.Select(FullRow));
        WriteExamples(Examples.Of(Path));
    }

    private static List<Command> Lineage(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? [.. Lineage(parent), command] : [command];

    private static bool FitsOneLine(string example) => ExampleLine(example).Length <= Page.Width;

    private static string ExampleLine(string example) => $"  {Program} {example}";

    private static string Placeholder(Argument argument)
    {
        var name = argument.Arity.MaximumNumberOfValues > 1 ? $"<{argument.Name}>..." : $"<{argument.Name}>";
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{name}]" : name;
    }

    private static string[] FullRow(Option flag) => Row(flag, int.MaxValue);

    private static string[] Row(Option flag, int mostValues)
    {
        var names = flag.Aliases.Where(alias => alias.StartsWith('-')).Append(flag.Name).OrderBy(name => name.Length);
        var takesValue = flag.ValueType != typeof(bool) && flag.Arity.MaximumNumberOfValues > 0;
        var value = takesValue ? $" <{flag.HelpName ?? "v"}>" : "";
        return [string.Join(", ", names) + value, flag.Description + Remark(flag, mostValues)];
    }

    private static string Remark(Option flag, int mostValues)
    {
        if (flag is KeyFlag { Key: var key })
        {
            var values = key.Choices.Concat(Units.NamesFor(key.Dimension)).ToList();
            var more = values.Count > mostValues ? ", …" : "";
            return values.Count > 0 ? $" ({string.Join(", ", values.Take(mostValues))}{more})" : "";
        }

        if (flag.Required)
        {
            return " (required)";
        }

        var hasDefault = flag.HasDefaultValue && flag.ValueType != typeof(bool);
        return hasDefault ? $" (default: {flag.GetDefaultValue()})" : "";
    }

    // A command with no list has so few flags that all are shown.
    private IEnumerable<Option> UsualFlags() =>
        new ListFile("usual-flags").Lists.TryGetValue(Path, out var names)
            ? names.Select(name => OwnFlags.Single(flag => flag.Name == name))
            : OwnFlags;

    private void WriteUsage()
    {
        string[] subcommand = command.Subcommands.Count > 0 ? ["COMMAND"] : [];
        string[] usage = [Program, Path, .. subcommand, .. command.Arguments.Select(Placeholder), "[flags]"];
        page.Text(command.Description ?? "");
        page.Item("Usage: ", string.Join(' ', usage));
        page.Table(command.Arguments.Select(argument => new[] { $"<{argument.Name}>", argument.Description ?? "" }));
        WriteSection("Commands:", command.Subcommands.Select(known => new[] { known.Name, known.Description ?? "" }));
    }

    private void WriteSection(string heading, IEnumerable<string[]> rows)
    {
        var all = rows.ToList();
        if (all.Count > 0)
        {
            page.Heading(heading);
            page.Table(all);
        }
    }

    // An example is not wrapped, so that it can be copied.
    private void WriteExamples(IEnumerable<string> examples)
    {
        page.Heading("Examples:");
        foreach (var example in examples)
        {
            output.WriteLine(ExampleLine(example));
        }
    }
}
