using System.CommandLine;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Input;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The commands that take a case: a file, flags, or a file with overriding flags.</summary>
internal static class ConsultCommand
{
    public static void Advise(Command command, Terminal terminal) => Define(command, terminal, Consultations.Advise, (advisor, seat) => advisor.Advise(seat));

    public static void Check(Command command, Terminal terminal) => Define(command, terminal, Consultations.Check, (advisor, seat) => advisor.Check(seat));

    public static void Plain(Command command, Terminal terminal) => Define(command, terminal, Consultations.Plain, (advisor, seat) => advisor.Plain(seat));

    public static void Equivalents(Command command, Terminal terminal) => Define(command, terminal, Consultations.Check, (advisor, seat) => advisor.Equivalents(seat));

    private static void Define(Command command, Terminal terminal, Consultations kind, Func<Advisor, BearingCase, Answer> consult)
    {
        var takesBearing = kind == Consultations.Check;
        Argument<string[]> subject = new(takesBearing ? "bearing-or-case" : "case")
        {
            Description = (takesBearing ? "A designation, a case file, or both. " : "") + "A case file is YAML or JSON; - reads standard input",
            Arity = ArgumentArity.ZeroOrMore,
        };
        subject.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.StartsWith("--", StringComparison.Ordinal)))
            {
                result.AddError("Unknown flag.");
            }
        });
        command.Add(subject);
        var flags = new CaseFlags(command, Key.OfCase.Where(key => key.About is { InFileOnly: false } about && about.For.HasFlag(kind)));
        var json = command.AddJsonFlag();
        Option<bool> explain = new("--explain") { Description = "Show every rule that fired" };
        Option<string> cycle = new("--duty") { Description = "A CSV file with a duty cycle, in place of one load and speed", HelpName = "file" };
        command.Options.Add(cycle);
        Option<bool> unrecorded = new("--no-audit") { Description = "Keep no record of this consultation" };
        command.Options.Add(explain);
        command.Options.Add(unrecorded);
        command.SetAction(parsed =>
        {
            var words = (parsed.GetValue(subject) ?? []).ToLookup(word => !takesBearing || CaseFile.IsOne(word));
            Entry[] named = words[false].Any() ? [new("bearing", string.Join(' ', words[false]))] : [];
            var file = words[true].ToList() switch
            {
                [] => null,
                [var path] => CaseFile.Read(path, terminal),
                var several => throw new CaseException("case", $"{Spelling.Quote(string.Join(' ', several))} is more than one file. Keep one."),
            };
            Entry[] steps = parsed.GetValue(cycle) is { } table ? [CaseFile.ReadCycle(table, terminal)] : [];
            var seat = CaseBinder.Bind([.. named, .. steps, .. flags.Entries(parsed)], file);
            using var advisor = terminal.OpenAdvisor(parsed, records: !parsed.GetValue(unrecorded));
            var answer = consult(advisor, seat);
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(answer.ToJson());
            }
            else
            {
                new AnswerView(terminal.Page, answer).Write(parsed.GetValue(explain));
            }

            return answer.Verdict is Verdict.Fail or Verdict.Incomplete ? 1 : 0;
        });
    }
}
