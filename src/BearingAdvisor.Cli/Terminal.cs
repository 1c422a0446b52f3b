using System.CommandLine;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Presentation;

namespace BearingAdvisor.Cli;

/// <summary>Where a run reads and writes.</summary>
/// <param name="Home">The folder for the databases, if not the usual one.</param>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error, bool Coloured, string? Home = null)
{
    public Option<string[]> RulesFlag { get; } =
        new("--rules")
        {
            Description = "A folder of house rules, beside those in the home",
            HelpName = "dir",
            Recursive = true,
        };

    public Option<string> UnitsFlag { get; } =
        new("--units")
        {
            Description = "The units of the answer for this run (inch, metric). Bare numbers stay metric",
            HelpName = "system",
            Recursive = true,
        };

    /// <summary>A person is at both ends, and can be asked.</summary>
    public bool Interactive { get; init; }

    /// <summary>Standard error is a screen, on which a line can be redrawn.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Standard output is read by a person, and not by a file or a program.</summary>
    public bool IsScreen => Interactive || Coloured;

    public Page Page => new(Out, Coloured) { Inches = ReaderUnits.AreInches ? new() : null };

    public void Print(bool asJson, object found, Action<Page> write)
    {
        if (asJson)
        {
            Out.WriteLine(found is Decision decision ? decision.ToJson() : AnswerJson.Write(found));
        }
        else
        {
            write(Page);
        }
    }

    public Advisor OpenAdvisor(ParseResult parsed, bool records = false) =>
        new(Home) { Records = records, RuleFolders = parsed.GetValue(RulesFlag) ?? [] };
}
