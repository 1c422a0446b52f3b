using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

/// <summary>A command that takes a case: a file, flags, or a file with overriding flags.</summary>
internal sealed class ConsultCommand
{
    private readonly Terminal terminal;
    private readonly Consultations kind;
    private readonly CaseFlags flags;
    private readonly SheetFlags sheet;
    private readonly Argument<string[]> subject;
    private readonly Option<bool> json;
    private readonly Option<bool> explain = new("--explain") { Description = "Show every rule that fired" };
    private readonly Option<bool> unrecorded = new("--no-audit")
    {
        Description = "Keep no record of this consultation",
    };
    private readonly Option<string> cycle = new("--duty")
    {
        Description = "A CSV or XLSX file with a duty cycle, in place of one load and speed",
        HelpName = "file",
    };
    private readonly Option<string> plot = new("--plot")
    {
        Description = "Draw the answer into this SVG file",
        HelpName = "file",
    };

    /// <param name="bareWords">The key that words without a flag stand for, and their help.</param>
    private ConsultCommand(
        Command command,
        Terminal terminal,
        Consultations kind,
        (string Key, string Help)? bareWords = null
    )
    {
        (this.terminal, this.kind, BareKey) = (terminal, kind, bareWords?.Key);
        subject = new(bareWords is { } words ? words.Key + "-or-case" : "case")
        {
            Description =
                (bareWords is null ? "" : $"{bareWords?.Help}, a case file, or both. ")
                + "A case file is YAML or JSON; - reads standard input",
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
        flags = new(command, Key.OfCase.Where(key => key.About is { InFileOnly: false } about && about.Serves(kind)));
        json = command.AddJsonFlag();
        List<Option> options = [.. TakesCycle ? new[] { cycle } : [], plot, explain, unrecorded];
        options.ForEach(command.Add);
        sheet = new(command);
    }

    private string? BareKey { get; }

    private bool TakesCycle => kind is not (Consultations.Vibration or Consultations.Shaft);

    public static void Advise(Command command, Terminal terminal) =>
        new ConsultCommand(command, terminal, Consultations.Advise).Serve(command, (advisor, seat, _) =>
            advisor.Advise(seat)
        );

    public static void Check(Command command, Terminal terminal) =>
        new ConsultCommand(command, terminal, Consultations.Check, ("bearing", "A designation")).Serve(
            command,
            (advisor, seat, _) => advisor.Check(seat)
        );

    public static void Plain(Command command, Terminal terminal) =>
        new ConsultCommand(command, terminal, Consultations.Plain).Serve(command, (advisor, seat, _) =>
            advisor.Plain(seat)
        );

    public static void Shaft(Command command, Terminal terminal) =>
        new ConsultCommand(command, terminal, Consultations.Shaft).Serve(command, (advisor, seat, _) =>
            advisor.Shaft(seat)
        );

    public static void Equivalents(Command command, Terminal terminal) =>
        new ConsultCommand(command, terminal, Consultations.Check, ("bearing", "A designation")).Serve(
            command,
            (advisor, seat, _) => advisor.Equivalents(seat)
        );

    public static void Vibration(Command command, Terminal terminal) =>
        new ConsultCommand(command, terminal, Consultations.Vibration, ("recording", "A WAV or CSV recording")).Serve(
            command,
            (advisor, seat, recording) => advisor.Vibration(seat, recording)
        );

    public static void Diagnose(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Diagnose, ("observations", "What was seen"));
        Option<bool> list = new("--list") { Description = "Show every observation, with its everyday words" };
        command.Add(list);
        command.SetAction(parsed =>
        {
            var seat = consult.Read(parsed);
            using var unrecorded = terminal.OpenAdvisor(parsed);
            if (parsed.GetValue(list))
            {
                var observations = seat.Family is { } family
                    ? ObservationFinder.Of(unrecorded.Catalog, family)
                    : unrecorded.Catalog.Observations;
                terminal.Print(parsed.GetValue(consult.json), observations, page =>
                    DiagnosisView.WriteVocabulary(page, observations)
                );
                return 0;
            }

            var asks =
                terminal.Interactive
                && !parsed.GetValue(consult.json)
                && seat is { Observations: null, NotSeen: null, Recording: null };
            return consult.Answer(
                parsed,
                asks ? new Interview(terminal, unrecorded).Hold(seat) : seat,
                (advisor, told, recording) => advisor.Diagnose(told, recording)
            );
        });
    }

    private void Serve(Command command, Func<Advisor, BearingCase, Stream?, Answer> consult) =>
        command.SetAction(parsed => Answer(parsed, Read(parsed), consult));

    private BearingCase Read(ParseResult parsed)
    {
        var words = (parsed.GetValue(subject) ?? []).ToLookup(word =>
            BareKey is null || CaseFile.IsOne(word, anyFile: BareKey == "bearing")
        );
        Entry[] bare =
            BareKey is { } key && words[false].Any()
                ? [new(key, string.Join(key == "observations" ? ',' : ' ', words[false]))]
                : [];
        var file = words[true].ToList() switch
        {
            [] => null,
            [var path] => CaseFile.Read(path, terminal, sheet.Read(parsed)),
            var several => throw new CaseException(
                "case",
                $"{Spelling.Quote(string.Join(' ', several))} is more than one file. Keep one."
            ),
        };
        Entry[] steps =
            TakesCycle && parsed.GetValue(cycle) is { } table
                ? [CaseFile.ReadCycle(table, terminal, sheet.Read(parsed))]
                : [];
        return CaseBinder.Bind(
            [
                .. bare,
                .. steps,
                .. flags.Entries(parsed).Select(entry => entry with { Sign = sheet.Read(parsed).Decimal }),
            ],
            file
        );
    }

    private int Answer(ParseResult parsed, BearingCase seat, Func<Advisor, BearingCase, Stream?, Answer> consult)
    {
        var picture = parsed.GetValue(plot);
        Requirements.Require(
            picture?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) != false,
            "plot",
            $"{Spelling.Quote(picture ?? "")} does not end in .svg. Name an SVG file."
        );
        using var advisor = terminal.OpenAdvisor(parsed, records: !parsed.GetValue(unrecorded));
        using var recording =
            seat.Recording is { } path && kind is Consultations.Vibration or Consultations.Diagnose
                ? CaseFile.Open("recording", path, terminal, "WAV or CSV")
                : null;
        var answer = consult(advisor, seat, recording);
        if (picture is not null)
        {
            OutputFile.Save(
                "plot",
                picture,
                answer.ToSvg()
                    ?? throw new CaseException(
                        "plot",
                        "there is nothing to draw. Plots are of one rolling bearing's life, a plain bush or thrust face, a whole shaft, or a recording with its bearing."
                    )
            );
        }

        terminal.Print(parsed.GetValue(json), answer, page =>
            new AnswerView(page, answer).Write(parsed.GetValue(explain))
        );
        return answer.Verdict is Verdict.Fail or Verdict.Incomplete ? 1 : 0;
    }
}
