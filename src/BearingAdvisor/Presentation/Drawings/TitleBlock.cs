namespace BearingAdvisor.Presentation.Drawings;

/// <summary>The title and the numbered notes, under all else on a sheet.</summary>
internal static class TitleBlock
{
    private const double TitleSize = 1.4;
    private const double LinePitch = 1.9;
    private const int LeastLettersInLine = 88;

    public static void Write(Sheet sheet, IEnumerable<string> headings, IEnumerable<string> notes)
    {
        var (low, high) = sheet.Extent();
        var letterWidth = Text.LetterWidth * sheet.Lettering;
        var width = Math.Max(high.X - low.X, LeastLettersInLine * letterWidth);
        Point cursor = new((low.X + high.X - width) / 2, low.Y - 2 * sheet.Lettering);
        sheet.Add(new Line(Layer.Notes, cursor, cursor.Moved(width, 0)));

        Paragraph(sheet.Title, TitleSize * sheet.Lettering);
        foreach (var words in headings.Concat(notes.Select((note, index) => $"{index + 1}. {note}")))
        {
            Paragraph(words, sheet.Lettering);
        }

        void Paragraph(string words, double height)
        {
            foreach (var line in Wrapped(words, (int)(width / (Text.LetterWidth * height))))
            {
                cursor = cursor.Moved(0, -LinePitch * height);
                sheet.Add(new Text(Layer.Notes, cursor, height, line));
            }
        }
    }

    private static IEnumerable<string> Wrapped(string paragraph, int mostLetters)
    {
        var line = "";
        foreach (var word in paragraph.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + word.Length >= mostLetters)
            {
                yield return line;
                line = "";
            }

            line = $"{line} {word}".TrimStart();
        }

        yield return line;
    }
}
