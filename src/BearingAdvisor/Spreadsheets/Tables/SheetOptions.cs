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
            Encoding = encoding is null ? null : ParseEncoding(encoding),
            Decimal = decimalSign is null ? null : ParseDecimalSign(decimalSign),
            LoadUnit = loadUnit is null ? null : ParseLoadUnit(loadUnit),
            Sheet = sheet,
            Columns = columns,
        };

    private static string ParseEncoding(string typed) =>
        Spelling.OneOf(
            "encoding",
            typed.Replace("cp", "windows-", StringComparison.OrdinalIgnoreCase),
            TextDecoding.Names
        );

    private static DecimalSign ParseDecimalSign(string typed)
    {
        var name = typed switch
        {
            "," => "comma",
            "." => "point",
            _ => Spelling.OneOf("decimal", typed, ["point", "comma"]),
        };
        return name == "point" ? DecimalSign.Point : DecimalSign.Comma;
    }

    private static Unit ParseLoadUnit(string typed) =>
        Units.Of(typed, Dimension.Force)
        ?? throw new CaseException(
            "load-unit",
            $"{Spelling.Quote(typed)} is not a unit of force. "
                + $"Choose from {string.Join(", ", Units.NamesFor(Dimension.Force))}."
        );
}
