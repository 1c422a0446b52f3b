using BearingAdvisor.Cases;

namespace BearingAdvisor.Vibration;

/// <summary>Those columns of a text recording that may be its time and its wanted channel.</summary>
internal sealed class TextColumns
{
    private const int MostHeadingLines = 100;

    private readonly StreamReader text;
    private readonly string[] names;
    private readonly List<float>[] values;
    private int lineNumber;

    public TextColumns(StreamReader text, int channel)
    {
        this.text = text;
        var (heading, firstLine) = ReadHeading();
        Separator = NumberLine.SeparatorOf(firstLine, heading);
        names = heading.Split(Separator, StringSplitOptions.RemoveEmptyEntries);
        values = new List<float>[firstLine.Split(Separator, StringSplitOptions.RemoveEmptyEntries).Length];

        // A column that counts the samples may stand before the time.
        TimeColumn = Count > 2 && NameOf(0).IsCounter && NameOf(1).IsTime ? 1 : 0;

        // Whether that column is the time shows only at the end, so both that the channel could mean are kept.
        int[] possible = [TimeColumn + channel - 1, TimeColumn + channel];
        ReadRows(firstLine, Array.FindAll(possible, column => column < Count));
    }

    public char Separator { get; }

    public int Count => values.Length;

    public int NamedCount => names.Length;

    /// <summary>The column that holds the time, if any does.</summary>
    public int TimeColumn { get; }

    /// <summary>The values of that column, in full precision.</summary>
    public List<double> Times { get; } = [];

    /// <summary>The last line breaks off.</summary>
    public bool IsTruncated { get; private set; }

    public ColumnName NameOf(int column) => new(names.ElementAtOrDefault(column) ?? "");

    public List<float> ValuesOf(int column) => values[column];

    /// <summary>The last line of text above the numbers, and the first line of those.</summary>
    private (string Heading, string FirstLine) ReadHeading()
    {
        var heading = "";
        while (lineNumber <= MostHeadingLines && ReadLine() is { } line)
        {
            if (NumberLine.IsNumbers(line))
            {
                return (heading, line);
            }

            if (!string.IsNullOrWhiteSpace(line))
            {
                heading = line;
            }
        }

        throw new CaseException(
            "recording",
            "it is neither WAV nor columns of numbers. Export one value to a line, or time and value."
        );
    }

    private void ReadRows(string firstLine, int[] keptColumns)
    {
        foreach (var column in keptColumns)
        {
            values[column] = [];
        }

        var cells = new double[Count];
        for (var line = firstLine; line is not null; line = ReadLine())
        {
            if (NumberLine.TryParse(line, Separator, cells))
            {
                Times.Add(cells[TimeColumn]);
                foreach (var column in keptColumns)
                {
                    values[column].Add((float)cells[column]);
                }
            }
            else if (!NumberLine.IsBlank(line))
            {
                RequireLast(line);
                IsTruncated = true;
            }
        }
    }

    private void RequireLast(string brokenLine) =>
        Requirements.Require(
            text.EndOfStream,
            "recording",
            $"line {lineNumber}, {Spelling.Quote(brokenLine)}, is not {Count} numbers like those above it. "
                + "Mend or remove it."
        );

    private string? ReadLine()
    {
        lineNumber++;
        return text.ReadLine();
    }
}
