using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Diagnosis;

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
            var asJson = consult.WantsJson(parsed);
            using var unrecorded = terminal.OpenAdvisor(parsed);
            var given = consult.Read(parsed, words => TypedSymptoms.AsDescription(words, unrecorded.Catalog));
            if (parsed.GetValue(list))
            {
                ListObservations(terminal, unrecorded, given.Family, asJson);
                return ExitCode.Success;
            }

            var hasNoEvidence = given is { Text: null, Observations: null, NotSeen: null, Recording: null };
            if (hasNoEvidence && terminal.Interactive && !asJson)
            {
                using var interview = new Interview(terminal, unrecorded);
                given = interview.Hold(given);
            }

            return consult.Run(parsed, given, (advisor, told, recording) => advisor.Diagnose(told, recording));
        });
    }

    private static void ListObservations(Terminal terminal, Advisor advisor, Family? family, bool asJson)
    {
        var observations = family is null
            ? advisor.Catalog.Observations
            : ObservationFinder.Of(advisor.Catalog, family.Value);
        terminal.Print(asJson, observations, page => DiagnosisView.WriteVocabulary(page, observations));
    }
}
