using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;

namespace BearingAdvisor.Cli.Commands;

/// <summary>A flag for each of the given keys of a case.</summary>
internal sealed class CaseFlags
{
    // Flags that take no value, and that are not keys of a case.
    private static readonly string[] BareFlags =
    [
        "--json",
        "--explain",
        "--no-audit",
        "--list",
        "--cures",
        "--template",
        "--dry-run",
        "--replace",
        "--skip-unknown",
    ];

    private readonly List<KeyFlag> flags = [];

    public CaseFlags(Command command, IEnumerable<Key> keys)
    {
        flags.AddRange(keys.Select(FlagFor));

        // Help lists the flags by subject. A sort over an enum would be compiled at start-up.
        for (var subject = KeySubject.None; subject <= KeySubject.Record; subject++)
        {
            foreach (var flag in flags.Where(flag => flag.Key.Subject == subject))
            {
                command.Options.Add(flag);
            }
        }
    }

    /// <summary>
    /// Gives each flag its whole value. In --fr 3 kN the unit would otherwise be read as a designation's suffix,
    /// and a bare --split would swallow the word after it.
    /// </summary>
    public static List<string> JoinValues(IEnumerable<string> arguments)
    {
        List<string> joined = [];
        foreach (var argument in arguments)
        {
            if (EndsInNumberOfFlag(joined) && Units.Find(argument) is not null)
            {
                joined[^1] += " " + argument;
            }
            else if (EndsInSwitch(joined) && argument is "true" or "false" or "yes" or "no")
            {
                joined[^1] = argument;
            }
            else if (IsSwitch(argument))
            {
                joined.Add(argument);
                joined.Add("yes");
            }
            else
            {
                joined.Add(argument);
            }
        }

        return joined;
    }

    public IEnumerable<Entry> Entries(ParseResult parsed) => flags.SelectMany(flag => EntriesOf(flag, parsed));

    private static IEnumerable<Entry> EntriesOf(KeyFlag flag, ParseResult parsed)
    {
        if (parsed.GetResult(flag) is not { } given)
        {
            return [];
        }

        var texts = given.Tokens.Select(token => token.Value).ToList();
        if (ReaderUnits.AreInches && !IsForScript(parsed))
        {
            foreach (var text in texts)
            {
                BareFigures.RequireUnit(flag.Key, text);
            }
        }

        // A list gathers all its values. Any other key gets an entry for each, so that a repeat is refused.
        var isList = flag.Key.Type.IsGenericType;
        if (isList)
        {
            return [new Entry(flag.Key.Stem, string.Join(',', texts))];
        }

        return texts.Select(text => new Entry(flag.Key.Stem, text));
    }

    private static bool IsForScript(ParseResult parsed) => parsed.Tokens.Any(token => token.Value == "--json");

    private static KeyFlag FlagFor(Key key)
    {
        var aliases = Key.ShortForms.Where(form => form.Value == key.Stem).Select(form => "--" + form.Key);
        return new(key, NameOf(key), [.. aliases])
        {
            Description = key.About?.Help,
            HelpName = key.Type == typeof(bool) ? "yes" : "v",
            Arity = ArgumentArity.OneOrMore,
        };
    }

    /// <summary>Whether the last argument is a flag's number, as in --fr 3 or --fr=3.</summary>
    private static bool EndsInNumberOfFlag(List<string> arguments)
    {
        if (arguments is not [.., var last] || last.Length == 0 || !char.IsAsciiDigit(last[^1]))
        {
            return false;
        }

        var followsFlag = arguments is [.., var before, _] && IsFlag(before) && !BareFlags.Contains(before);
        return followsFlag || IsFlag(last);
    }

    private static bool EndsInSwitch(List<string> arguments) => arguments is [.., var flag, "yes"] && IsSwitch(flag);

    private static bool IsFlag(string argument) => argument.StartsWith("--", StringComparison.Ordinal);

    private static bool IsSwitch(string argument) =>
        Key.OfCase.Any(key => key.Type == typeof(bool) && argument == NameOf(key));

    private static string NameOf(Key key) => "--" + key.Stem.Replace('_', '-');
}
