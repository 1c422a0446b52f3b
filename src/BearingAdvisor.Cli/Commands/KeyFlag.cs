using System.CommandLine;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The flag that gives one key of a case.</summary>
internal sealed class KeyFlag(Key key, string name, string[] aliases) : Option<string[]>(name, aliases)
{
    public Key Key => key;
}
