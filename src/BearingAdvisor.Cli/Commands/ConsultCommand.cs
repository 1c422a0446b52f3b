using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

/// <summary>A command that takes a case: a file, flags, or a file with overriding flags.</summary>
internal sealed class ConsultCommand
{
    private const string CaseFileHelp = "A case file is YAML or JSON; - reads standard input";

    private readonly Terminal terminal;
    private readonly BareWords? bareWords;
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

    public ConsultCommand(Command command, Terminal terminal, Consultations kind, BareWords? bareWords = null)
    {
        this.terminal = terminal;
        this.kind = kind;
        this.bareWords = bareWords;
        subject = SubjectFor(bareWords);
        command.Add(subject);
        flags = new(command, Key.OfCase.Where(key => key.About is { InFileOnly: false } about && about.Serves(kind)));
        json = command.AddJsonFlag();
        if (TakesCycle)
        {
            command.Add(cycle);
        }

        command.AddFlags(plot, explain, unrecorded);
        sheet = new(command);
    }

    /// <summary>Puts a case to the advisor, with the recording that it names if the consultation takes one.</summary>
    public delegate Answer Consultation(Advisor advisor, BearingCase given, Stream? recording);

    private bool TakesCycle => kind is not (Consultations.Vibration or Consultations.Shaft or Consultations.Trend);

    private bool TakesRecording => kind is Consultations.Vibration or Consultations.Diagnose;

    public static void Advise(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Advise);
        consult.Serve(command, (advisor, given, _) => advisor.Advise(given));
    }

    public static void Check(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Check, BareWords.Designation);
        consult.Serve(command, (advisor, given, _) => advisor.Check(given));
    }

    public static void Lubricate(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Lubricate, BareWords.Designation);
        consult.Serve(command, (advisor, given, _) => advisor.Lubricate(given));
    }

    public static void Plain(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Plain);
        consult.Serve(command, (advisor, given, _) => advisor.Plain(given));
    }

    public static void Shaft(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Shaft);
        consult.Serve(command, (advisor, given, _) => advisor.Shaft(given));
    }

    public static void Equivalents(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Equivalents, BareWords.Designation);
        consult.Serve(command, (advisor, given, _) => advisor.Equivalents(given));
    }

    public static void Vibration(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Vibration, BareWords.Recording);
        consult.Serve(command, (advisor, given, recording) => advisor.Vibration(given, recording));
    }

    public static void Trend(Command command, Terminal terminal)
    {
        var consult = new ConsultCommand(command, terminal, Consultations.Trend, BareWords.Readings);
        command.SetAction(parsed =>
        {
            var given = consult.Read(parsed);
            var options = consult.sheet.Read(parsed);
            using var table = given.Readings is { } path
                ? CaseFile.Open("readings", path, terminal, "CSV or XLSX")
                : null;
            return consult.Run(parsed, given, (advisor, seat, _) => advisor.Trend(seat, table, options));
        });
    }

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(json);

    /// <summary>The case of the file, if there is one, with what the command line says laid over it.</summary>
    /// <param name="otherMeaning">May take the words without a flag for another key than their usual one.</param>
    public BearingCase Read(ParseResult parsed, Func<List<string>, Entry?>? otherMeaning = null)
    {
        var words = parsed.GetValue(subject) ?? [];
        List<string> files = [];
        List<string> bare = [];
        foreach (var word in words)
        {
            var group = IsCaseFile(word) ? files : bare;
            group.Add(word);
        }

        var fromFile = ReadFile(files, parsed);
        List<Entry> entries = [];
        if (bareWords is not null && bare.Count > 0)
        {
            entries.Add(otherMeaning?.Invoke(bare) ?? new(bareWords.Key, string.Join(bareWords.Separator, bare)));
        }

        if (TakesCycle && parsed.GetValue(cycle) is { } table)
        {
            entries.Add(CaseFile.ReadCycle(table, terminal, sheet.Read(parsed)));
        }

        entries.AddRange(flags.Entries(parsed).Select(entry => entry with { Sign = sheet.Read(parsed).Decimal }));
        return CaseBinder.Bind(entries, fromFile);
    }

    /// <summary>Consults, prints the answer and gives the exit code.</summary>
    public int Run(ParseResult parsed, BearingCase given, Consultation consult)
    {
        var plotPath = parsed.GetValue(plot);
        Requirements.Require(
            plotPath is null || plotPath.EndsWith(".svg", StringComparison.OrdinalIgnoreCase),
            "plot",
            $"{Spelling.Quote(plotPath ?? "")} does not end in .svg. Name an SVG file."
        );
        using var advisor = terminal.OpenAdvisor(parsed, records: !parsed.GetValue(unrecorded));
        using var recording = OpenRecording(given);
        var answer = consult(advisor, given, recording);
        if (plotPath is not null)
        {
            SavePlot(answer, plotPath);
        }

        var explains = parsed.GetValue(explain);
        terminal.Print(WantsJson(parsed), answer, page => new AnswerView(page, answer).Write(explains));
        return ExitCode.Of(answer.Verdict is not (Verdict.Fail or Verdict.Incomplete));
    }

    private static Argument<string[]> SubjectFor(BareWords? bareWords)
    {
        var name = bareWords is null ? "case" : $"{bareWords.Key}-or-case";
        var help = bareWords is null ? CaseFileHelp : $"{bareWords.Help}, a case file, or both. {CaseFileHelp}";
        Argument<string[]> subject = new(name) { Description = help, Arity = ArgumentArity.ZeroOrMore };
        subject.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => CommandParts.IsFlag(token.Value)))
            {
                result.AddError("Unknown flag.");
            }
        });
        return subject;
    }

    private static void SavePlot(Answer answer, string path)
    {
        var svg = answer.ToSvg()
            ?? throw new CaseException(
                "plot",
                "there is nothing to draw. Plots are of one rolling bearing's life, a plain bush or thrust face, "
                    + "a whole shaft, or a recording with its bearing."
            );
        OutputFile.Save("plot", path, svg);
    }

    private void Serve(Command command, Consultation consult) =>
        command.SetAction(parsed => Run(parsed, Read(parsed), consult));

    private bool IsCaseFile(string word) => bareWords is null || CaseFile.IsOne(word, bareWords.AnyFileIsCase);

    private BearingCase? ReadFile(List<string> files, ParseResult parsed)
    {
        if (files.Count > 1)
        {
            throw new CaseException(
                "case",
                $"{Spelling.Quote(string.Join(' ', files))} is more than one file. Keep one."
            );
        }

        return files.Count == 0 ? null : CaseFile.Read(files[0], terminal, sheet.Read(parsed));
    }

    private Stream? OpenRecording(BearingCase given) =>
        TakesRecording && given.Recording is { } path ? CaseFile.Open("recording", path, terminal, "WAV or CSV") : null;
}
