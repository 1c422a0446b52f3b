using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>
/// Plays back what a YAML parser once read, which takes a tenth of the time of reading it. It keeps what a rule file
/// needs: the structure, the texts and their lines.
/// </summary>
internal sealed class YamlTape(byte[] tape) : IParser, IDisposable
{
    private readonly BinaryReader reader = new(new MemoryStream(tape));

    private enum Step : byte
    {
        Scalar,
        MappingStart,
        MappingEnd,
        SequenceStart,
        SequenceEnd,
        DocumentStart,
        DocumentEnd,
        StreamStart,
        StreamEnd,
    }

    public ParsingEvent? Current { get; private set; }

    public static byte[] Record(string yaml)
    {
        using var tape = new MemoryStream();
        using var writer = new BinaryWriter(tape);
        var parser = new Parser(new StringReader(yaml));
        while (parser.MoveNext() && parser.Current is { } parsed)
        {
            writer.Write((byte)StepOf(parsed));
            writer.Write((int)parsed.Start.Line);
            if (parsed is Scalar scalar)
            {
                writer.Write(scalar.Value);
            }
        }

        return tape.ToArray();
    }

    public bool MoveNext()
    {
        Current = reader.BaseStream.Position < tape.Length ? Play() : null;
        return Current is not null;
    }

    public void Dispose() => reader.Dispose();

    private static Step StepOf(ParsingEvent parsed) =>
        parsed switch
        {
            Scalar => Step.Scalar,
            MappingStart => Step.MappingStart,
            MappingEnd => Step.MappingEnd,
            SequenceStart => Step.SequenceStart,
            SequenceEnd => Step.SequenceEnd,
            DocumentStart => Step.DocumentStart,
            DocumentEnd => Step.DocumentEnd,
            StreamStart => Step.StreamStart,
            StreamEnd => Step.StreamEnd,
            _ => throw new FormatException($"A rule file cannot hold {parsed}."),
        };

    private ParsingEvent Play()
    {
        var step = (Step)reader.ReadByte();
        var at = new Mark(0, reader.ReadInt32(), 1);
        return step switch
        {
            Step.Scalar => new Scalar(default, default, reader.ReadString(), ScalarStyle.Any, true, true, at, at),
            Step.MappingStart => new MappingStart(default, default, true, MappingStyle.Any, at, at),
            Step.MappingEnd => new MappingEnd(),
            Step.SequenceStart => new SequenceStart(default, default, true, SequenceStyle.Any, at, at),
            Step.SequenceEnd => new SequenceEnd(),
            Step.DocumentStart => new DocumentStart(),
            Step.DocumentEnd => new DocumentEnd(true),
            Step.StreamStart => new StreamStart(),
            _ => new StreamEnd(),
        };
    }
}
