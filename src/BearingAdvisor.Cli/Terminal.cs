using BearingAdvisor.Cli.Output;

namespace BearingAdvisor.Cli;

/// <summary>Where a run reads and writes.</summary>
/// <param name="Home">The folder for the databases, if not the usual one.</param>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error, bool Coloured, string? Home = null)
{
    public Page Page => new(Out, Coloured);

    public Advisor OpenAdvisor() => new(Home);
}
