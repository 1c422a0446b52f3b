using System.IO.Compression;
using System.Text;
using System.Xml;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Copies a zipped workbook into the form that the reader takes rightly, or names its format.</summary>
internal static class XlsxPackage
{
    public const int MostUnpackedBytes = 100_000_000;
    public const string Namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const int MostParts = 10_000;
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string StrictNamespace = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private const string StrictRelationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public static MemoryStream Tidied(string field, ArraySegment<byte> bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes.Array ?? [], 0, bytes.Count));
        RequireReadable(field, zip);
        var parts = zip.Entries.Where(IsWorkbookXml).ToLookup(RootOf);
        var awaitsCalculation = parts["workbook"].Any(AsksForCalculation);
        var tidied = new MemoryStream();
        using (var copy = new ZipArchive(tidied, ZipArchiveMode.Create, leaveOpen: true))
        {
            Stream CopyOf(ZipArchiveEntry part) => copy.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
            foreach (var part in parts["worksheet"])
            {
                using var from = Open(part);
                using var to = CopyOf(part);
                XlsxSheet.Tidy(from, to, awaitsCalculation);
            }

            foreach (var part in parts.Where(kind => kind.Key != "worksheet").SelectMany(kind => kind))
            {
                using var from = new StreamReader(part.Open());
                using var to = new StreamWriter(CopyOf(part), from.Peek() < 0 ? Encoding.UTF8 : from.CurrentEncoding);
                to.Write(WithUsualNamespaces(from.ReadToEnd()));
            }
        }

        tidied.Position = 0;
        return tidied;
    }

    private static void RequireReadable(string field, ZipArchive zip)
    {
        const string Cure = "Save it as XLSX or CSV.";
        var isOpenDocument = zip.GetEntry("mimetype") is not null && zip.GetEntry("content.xml") is not null;
        Require(!isOpenDocument, field, $"it is an OpenDocument file (ODS), which is not read. {Cure}");
        Require(zip.GetEntry("xl/workbook.bin") is null, field, $"it is a binary workbook (XLSB). {Cure}");
        Require(zip.GetEntry("Index/Document.iwa") is null, field, $"it is a file of Apple Numbers. {Cure}");
        Require(
            zip.Entries.Count <= MostParts && zip.Entries.Sum(part => (double)part.Length) <= MostUnpackedBytes,
            field,
            $"it unpacks to more than {MostUnpackedBytes / 1_000_000} MB. Save the sheet alone, as CSV."
        );
    }

    private static bool IsWorkbookXml(ZipArchiveEntry part) =>
        part.Length > 0
        && part.FullName.TrimStart('/').StartsWith("xl", StringComparison.OrdinalIgnoreCase)
        && Path.GetExtension(part.FullName).ToUpperInvariant() is ".XML" or ".RELS";

    private static XmlReader Open(ZipArchiveEntry part) => XmlReader.Create(part.Open(), new() { CloseInput = true });

    private static string RootOf(ZipArchiveEntry part)
    {
        using var xml = Open(part);
        xml.MoveToContent();
        return xml.LocalName;
    }

    /// <summary>Programs that write formulas without working them out leave this request to the spreadsheet.</summary>
    private static bool AsksForCalculation(ZipArchiveEntry workbook)
    {
        using var xml = Open(workbook);
        while (xml.Read())
        {
            if (xml.LocalName == "calcPr")
            {
                return xml.GetAttribute("fullCalcOnLoad") is "1" or "true";
            }
        }

        return false;
    }

    private static string WithUsualNamespaces(string xml) =>
        xml.Replace(StrictNamespace, Namespace, StringComparison.Ordinal)
            .Replace(StrictRelationships, Relationships, StringComparison.Ordinal);
}
