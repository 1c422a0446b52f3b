using System.CommandLine;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Input;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The commands that take a case: a file, flags, or a file with overriding flags.</summary>
internal static class ConsultCommand
{
    public static Command Advise(Terminal terminal) =>
        Create(terminal, Consultations.Advise, "Choose a bearing, its lubrication and seals", (advisor, seat) => advisor.Advise(seat));

    public static Command Check(Terminal terminal) =>
        Create(terminal, Consultations.Check, "Pass or fail a rolling bearing", (advisor, seat) => advisor.Check(seat));

    public static Command Plain(Terminal terminal) =>
        Create(terminal, Consultations.Plain, "Check or size a plain bearing", (advisor, seat) => advisor.Plain(seat));

    private static Command Create(Terminal terminal, Consultations kind, string description, Func<Advisor, BearingCase, Answer> consult)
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
        Command command = new(Wording.Name(kind), description) { subject };
        var flags = new CaseFlags(command, Key.OfCase.Where(key => key.About is { InFileOnly: false } about && about.For.HasFlag(kind)));
        var json = JsonFlag.AddTo(command);
        Option<bool> explain = new("--explain") { Description = "Show every rule that fired" };
        command.Options.Add(explain);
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
            var seat = CaseBinder.Bind([.. named, .. flags.Entries(parsed)], file);
            using var advisor = terminal.OpenAdvisor();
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
        return command;
    }
}
