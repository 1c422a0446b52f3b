using System.Globalization;
using System.Text;
using System.Xml;
using SpreadCheetah;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>
/// Copies the cells of a sheet that hold something. Left to itself the reader counts a cell that is only formatted,
/// and gives #REF! or a formula that was never calculated as an empty cell or 0, which would be no load.
/// </summary>
internal sealed class XlsxSheet(XmlReader from, XmlWriter to, bool awaitsCalculation)
{
    private const int RowDepth = 2;
    private const int CellDepth = 3;

    private readonly List<string> merged = [];
    private int row;
    private int column;
    private bool rowIsHidden;
    private bool rowIsStarted;

    public static void Tidy(XmlReader from, Stream output, bool awaitsCalculation)
    {
        using var to = XmlWriter.Create(output, new() { Encoding = new UTF8Encoding(false) });
        new XlsxSheet(from, to, awaitsCalculation).Copy();
    }

    private void Copy()
    {
        Start("worksheet");
        Start("sheetData");
        while (from.Read())
        {
            switch (from.NodeType, from.LocalName, from.Depth)
            {
                case (XmlNodeType.Element, "row", RowDepth):
                    NextRow();
                    break;
                case (XmlNodeType.Element, "c", CellDepth):
                    CopyCell();
                    break;
                case (XmlNodeType.Element, "mergeCell", _):
                    merged.Add(from.GetAttribute("ref") ?? "");
                    break;
            }
        }

        EndRow();
        to.WriteEndElement();
        Start("mergeCells");
        foreach (var range in merged.Where(range => range.Contains(':', StringComparison.Ordinal)))
        {
            Start("mergeCell");
            to.WriteAttributeString("ref", range);
            to.WriteEndElement();
        }

        to.WriteEndDocument();
    }

    private void NextRow()
    {
        EndRow();
        row = int.TryParse(from.GetAttribute("r"), CultureInfo.InvariantCulture, out var number) ? number : row + 1;
        rowIsHidden = from.GetAttribute("hidden") is "1" or "true";
        column = 0;
    }

    private void StartRow()
    {
        if (!rowIsStarted)
        {
            Start("row");
            to.WriteAttributeString("r", XmlConvert.ToString(row));
            to.WriteAttributeString("hidden", rowIsHidden ? "1" : "0");
            rowIsStarted = true;
        }
    }

    private void EndRow()
    {
        if (rowIsStarted)
        {
            to.WriteEndElement();
            rowIsStarted = false;
        }
    }

    private void CopyCell()
    {
        var letters = from.GetAttribute("r").AsSpan().TrimEnd("0123456789");
        column = SpreadsheetUtility.TryParseColumnName(letters, out var named) ? named : column + 1;
        var type = from.GetAttribute("t");
        var style = from.GetAttribute("s");
        var content = ReadContent();
        if (content.HasFormula && IsUncalculated(type, content.Value))
        {
            Write("str", null, CellFault.NotCalculated);

            // An array formula stands in its first cell alone. As a merged value, the fault reaches the others.
            merged.Add(content.ArrayRange ?? "");
        }
        else if (type == "e")
        {
            Write("str", null, string.IsNullOrEmpty(content.Value) ? CellFault.Unnamed : content.Value);
        }
        else if (!string.IsNullOrWhiteSpace(content.Value))
        {
            Write(type == "inlineStr" ? "str" : type, style, content.Value);
        }
    }

    // Only a text can be calculated and empty, as that of =IF(A1>0, A1, "") is.
    private bool IsUncalculated(string? type, string? value)
    {
        if (string.IsNullOrWhiteSpace(value))
        {
            return value is null || type != "str" || awaitsCalculation;
        }

        return awaitsCalculation && double.TryParse(value, CultureInfo.InvariantCulture, out var number) && number == 0;
    }

    // In a cell, f is the formula, v the value, t a run of text, and rPh a guide to its pronunciation.
    private Content ReadContent()
    {
        Content content = default;
        StringBuilder? value = null;
        var depth = from.Depth;
        var inValue = false;
        var inPronunciation = false;
        var isEmpty = from.IsEmptyElement;
        while (!isEmpty && from.Read() && from.Depth > depth)
        {
            var opens = from.NodeType == XmlNodeType.Element;
            switch (from.LocalName)
            {
                case "f" when opens:
                    var arrayRange = from.GetAttribute("t") == "array" ? from.GetAttribute("ref") : null;
                    content = new(HasFormula: true, arrayRange, Value: null);
                    break;
                case "rPh":
                    inPronunciation = opens && !from.IsEmptyElement;
                    break;
                case "v" or "t" when !inPronunciation:
                    value ??= new();
                    inValue = opens && !from.IsEmptyElement;
                    break;
                case "" when inValue && from.NodeType != XmlNodeType.Comment:
                    value?.Append(from.Value);
                    break;
            }
        }

        return content with
        {
            Value = value?.ToString(),
        };
    }

    private void Write(string? type, string? style, string value)
    {
        StartRow();
        Start("c");
        to.WriteAttributeString("r", SpreadsheetUtility.GetColumnName(column) + XmlConvert.ToString(row));
        to.WriteAttributeString("t", type ?? "n");
        if (style is not null)
        {
            to.WriteAttributeString("s", style);
        }

        to.WriteElementString("v", XlsxPackage.Namespace, value);
        to.WriteEndElement();
    }

    private void Start(string element) => to.WriteStartElement(element, XlsxPackage.Namespace);

    private readonly record struct Content(bool HasFormula, string? ArrayRange, string? Value);
}
