using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>What the user says of a table where it does not speak for itself.</summary>
internal sealed record SheetOptions
{
    public string? Encoding { get; init; }
    public DecimalSign? Decimal { get; init; }

    /// <summary>For loads whose header and cell name no unit.</summary>
    public Unit? LoadUnit { get; init; }
    public string? Sheet { get; init; }

    /// <summary>Each as "HEADER=key" or "NUMBER=key". The key may carry a unit, or be "keep".</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public static SheetOptions Parse(
        string? encoding,
        string? decimalSign,
        string? loadUnit,
        string? sheet,
        IReadOnlyList<string> columns
    ) =>
        new()
        {
            Encoding = encoding is null
                ? null
                : Spelling.OneOf(
                    "encoding",
                    encoding.Replace("cp", "windows-", StringComparison.OrdinalIgnoreCase),
                    TextDecoding.Names
                ),
            Decimal =
                decimalSign is null ? null
                : Spelling.OneOf(
                    "decimal",
                    decimalSign switch
                    {
                        "," => "comma",
                        "." => "point",
                        _ => decimalSign,
                    },
                    ["point", "comma"]
                ) == "point"
                    ? DecimalSign.Point
                : DecimalSign.Comma,
            LoadUnit = loadUnit is null
                ? null
                : Units.Of(loadUnit, Dimension.Force)
                    ?? throw new CaseException(
                        "load-unit",
                        $"{Spelling.Quote(loadUnit)} is not a unit of force. Choose from {string.Join(", ", Units.NamesFor(Dimension.Force))}."
                    ),
            Sheet = sheet,
            Columns = columns,
        };
}
