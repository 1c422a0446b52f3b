using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Commands;

/// <summary>A consultation that can also list its observations, and that asks for them when it is given none.</summary>
internal static class DiagnoseCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Diagnose, BareWords.Observations);
        Option<bool> list = new("--list") { Description = "Show every observation, with its everyday words" };
        command.Add(list);
        command.SetAction(parsed =>
        {
            var given = consult.Read(parsed);
            var asJson = consult.WantsJson(parsed);
            using var unrecorded = terminal.OpenAdvisor(parsed);
            if (parsed.GetValue(list))
            {
                ListObservations(terminal, unrecorded, given.Family, asJson);
                return ExitCode.Success;
            }

            given = WithSentenceAsText(given, unrecorded.Catalog);
            var hasNoEvidence = given is { Text: null, Observations: null, NotSeen: null, Recording: null };
            if (hasNoEvidence && terminal.Interactive && !asJson)
            {
                using var interview = new Interview(terminal, unrecorded);
                given = interview.Hold(given);
            }

            return consult.Run(parsed, given, (advisor, told, recording) => advisor.Diagnose(told, recording));
        });
    }

    // A few words may hold a misspelt sign, which is better refused than passed over.
    private static BearingCase WithSentenceAsText(BearingCase given, Catalog catalog)
    {
        const int FewestWordsOfSentence = 4;
        if (given is not { Text: null, Observations: { } typed } || ObservationFinder.KnowsAll(catalog, typed))
        {
            return given;
        }

        var wasQuoted = typed.Any(part => part.Contains(' ', StringComparison.Ordinal));
        var text = string.Join(wasQuoted ? ", " : " ", typed);
        var isSentence = text.Split(' ').Length >= FewestWordsOfSentence;
        return isSentence ? given with { Text = text, Observations = null } : given;
    }

    private static void ListObservations(Terminal terminal, Advisor advisor, Family? family, bool asJson)
    {
        var observations = family is null
            ? advisor.Catalog.Observations
            : ObservationFinder.Of(advisor.Catalog, family.Value);
        terminal.Print(asJson, observations, page => DiagnosisView.WriteVocabulary(page, observations));
    }
}
