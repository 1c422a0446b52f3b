using System.Net;
using System.Text.RegularExpressions;
using BearingAdvisor.Presentation.Inches;

namespace BearingAdvisor.Web;

/// <summary>
/// Rewrites the text of a rendered page for an inch reader. Tags and attributes are never touched. It relies on what
/// Razor writes: every element is closed, and every angle bracket in a text or a value is escaped.
/// </summary>
internal sealed partial class InchHtml
{
    private readonly InchText inches;
    private readonly string[] pieces;

    // The table or list of facts that is being read. A cell is the place of its first text among the pieces.
    private readonly List<List<int?>> rows = [];
    private bool isCellEmpty;

    private InchHtml(string html, InchText inches)
    {
        this.inches = inches;
        pieces = Markup().Split(html);
    }

    /// <summary>An element with translate="no" stays as it is, and so does a message about bad input.</summary>
    public static string Convert(string html, InchText inches) => new InchHtml(html, inches).Rewritten();

    private string Rewritten()
    {
        // Texts and markup take turns.
        for (var at = 0; at < pieces.Length; at++)
        {
            if (at % 2 == 0)
            {
                ReadText(at);
            }
            else if (KeptElement().IsMatch(pieces[at]))
            {
                at = EndOfElement(at);
            }
            else
            {
                ReadTag(NameOf(pieces[at]));
            }
        }

        return string.Concat(pieces);
    }

    private void ReadText(int at)
    {
        if (string.IsNullOrWhiteSpace(pieces[at]))
        {
            return;
        }

        if (isCellEmpty)
        {
            rows[^1][^1] = at;
            isCellEmpty = false;
        }
        else
        {
            Put(at, inches.Convert(TextAt(at)));
        }
    }

    private void ReadTag(string name)
    {
        if (name is "table" or "/table" or "dl" or "/dl")
        {
            ConvertTable();
        }

        if (name is "tr" or "dt")
        {
            rows.Add([]);
        }

        if (name is "td" or "th" or "dt" or "dd" && rows.Count > 0)
        {
            rows[^1].Add(null);
            isCellEmpty = true;
        }
    }

    private void ConvertTable()
    {
        var texts = rows.ConvertAll(row => row.Select(at => at is null ? "" : TextAt(at.Value)).ToArray());
        var converted = inches.Convert(texts).SelectMany(row => row);
        foreach (var (at, text) in rows.SelectMany(row => row).Zip(converted))
        {
            if (at is not null)
            {
                Put(at.Value, text);
            }
        }

        rows.Clear();
        isCellEmpty = false;
    }

    /// <summary>The place of the closing tag, or of the opening one for an element that has none.</summary>
    private int EndOfElement(int start)
    {
        var name = NameOf(pieces[start]);
        var depth = 0;
        for (var at = start; at < pieces.Length; at += 2)
        {
            var tag = NameOf(pieces[at]);
            if (tag == name)
            {
                depth++;
            }
            else if (tag == "/" + name && --depth == 0)
            {
                return at;
            }
        }

        return start;
    }

    private string TextAt(int at) => WebUtility.HtmlDecode(pieces[at]);

    private void Put(int at, string text)
    {
        if (text != TextAt(at))
        {
            pieces[at] = Html.Encoder.Encode(text);
        }
    }

    private static string NameOf(string tag) => tag[1..tag.AsSpan().IndexOfAny(" \r\n>")];

    // A style or a script is one piece with its tags, since its text is not escaped.
    [GeneratedRegex("(<style[ >].*?</style>|<script[ >].*?</script>|<[^>]*>)", RegexOptions.Singleline)]
    private static partial Regex Markup();

    [GeneratedRegex("""^<(?:textarea|select|datalist|code|pre|kbd)\b|^<[^>]*\s(?:translate="no"|role="alert")""")]
    private static partial Regex KeptElement();
}
