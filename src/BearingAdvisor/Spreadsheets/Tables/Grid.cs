using System.Text;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>A workbook's cell that holds 0.495 and shows 49.5 %.</summary>
internal sealed record PerCent(double Fraction)
{
    private static readonly Unit Hundredths = new(Dimension.Percent, 100, "%");

    public double Shown => Hundredths.ToBase(Fraction);

    public override string ToString() => FormattableString.Invariant($"{Shown} %");
}

/// <summary>How a CSV file was written, and so how its answer must be.</summary>
internal sealed record CsvDialect(Encoding Encoding, char Separator, string NewLine)
{
    public static CsvDialect Usual { get; } = new(new UTF8Encoding(true), ',', "\r\n");
}

/// <summary>One sheet's rows that are not blank.</summary>
/// <param name="Dialect">Null for a workbook.</param>
internal sealed record Grid(string? Name, List<Row> Rows, CsvDialect? Dialect)
{
    public const int MostBytes = 50_000_000;
    public const int MostRows = 200_000;
    public const int MostColumns = 200;
    public const int MostCells = 4_000_000;

    public static void RequireSmall(string field, long rows, long columns, long cells = 0)
    {
        Requirements.Require(
            rows <= MostRows + Table.MostTitleRows,
            field,
            $"it has more than {MostRows} rows. Split it."
        );
        Requirements.Require(
            columns <= MostColumns,
            field,
            $"it has more than {MostColumns} columns. Remove those that are not needed."
        );
        Requirements.Require(cells <= MostCells, field, $"it has more than {MostCells} cells. Split it.");
    }
}
