using System.CommandLine;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Cli.Commands;

/// <summary>A flag for each of the given keys of a case.</summary>
internal sealed class CaseFlags
{
    private readonly List<(Key Key, Option<string[]> Option)> flags = [];

    public CaseFlags(Command command, IEnumerable<Key> keys)
    {
        foreach (var key in keys)
        {
            var aliases = Key.ShortForms.Where(form => form.Value == key.Stem).Select(form => "--" + form.Key);
            var values = key.Choices.Concat(Units.NamesFor(key.Dimension)).ToList();
            var option = new Option<string[]>("--" + key.Stem.Replace('_', '-'), [.. aliases])
            {
                Description = key.About?.Help + (values.Count > 0 ? $" ({string.Join(", ", values)})" : ""),
                HelpName = key.Type == typeof(bool) ? "yes" : "v",
                Arity = ArgumentArity.OneOrMore,
                Hidden = key.Name is "designation" or "liner_name",
            };
            command.Options.Add(option);
            flags.Add((key, option));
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
            var afterFlagValue =
                joined
                is [
                        ..,
                        ['-', '-', ..]
                        and not (
                            "--json"
                            or "--explain"
                            or "--no-audit"
                            or "--list"
                            or "--cures"
                            or "--template"
                            or "--dry-run"
                            or "--replace"
                            or "--skip-unknown"
                        ),
                        _,
                    ]
                    or [.., ['-', '-', ..]];
            if (afterFlagValue && joined[^1] is [.., >= '0' and <= '9'] && Units.Find(argument) is not null)
            {
                joined[^1] += " " + argument;
            }
            else if (
                joined is [.., var flag, "yes"]
                && IsSwitch(flag)
                && argument is "true" or "false" or "yes" or "no"
            )
            {
                joined[^1] = argument;
            }
            else
            {
                joined.AddRange(IsSwitch(argument) ? [argument, "yes"] : [argument]);
            }
        }

        return joined;
    }

    public IEnumerable<Entry> Entries(ParseResult parsed) =>
        flags.SelectMany(flag =>
            parsed.GetResult(flag.Option)?.Tokens.Select(token => token.Value).ToList() switch
            {
                null => [],
                var texts when flag.Key.Type.IsGenericType => [new Entry(flag.Key.Stem, string.Join(',', texts))],
                var texts => texts.Select(text => new Entry(flag.Key.Stem, text)),
            }
        );

    private static bool IsSwitch(string argument) =>
        Key.OfCase.Any(key => key.Type == typeof(bool) && argument == "--" + key.Stem.Replace('_', '-'));
}
