using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>What the parts of a designation mean, and which designations of the two systems correspond.</summary>
internal static class DesignationTables
{
    public static MarkingReader LoadReader(SqliteConnection database)
    {
        var series = database.Query<StoredSeries>(
            """
            SELECT system, code, replace(type, '-', '') AS type, design, dimension_series, source
            FROM series ORDER BY rowid
            """
        );
        var codes = database.Query<StoredCode>(
            """
            SELECT system, position, code, maker, meaning_en AS meaning, effect, source, applies_to
            FROM designation_codes ORDER BY rowid
            """
        );
        return new([.. series.Select(row => row.ToSeriesRow())], [.. codes.Select(code => code.ToCodeRow())]);
    }

    public static IEnumerable<string> Counterparts(SqliteConnection database, Marking marking)
    {
        var number = marking.Number;
        if (marking.System == DesignationSystem.Gost)
        {
            return database.Query<string>("SELECT iso FROM equivalents WHERE gost = @number", new { number });
        }

        // The listed designation may go on with a suffix, but not with another digit.
        return database.Query<string>(
            """
            SELECT gost FROM equivalents
            WHERE replace(iso, ' ', '') LIKE replace(@number, ' ', '') || '%'
                AND substr(replace(iso, ' ', ''), length(replace(@number, ' ', '')) + 1, 1) NOT GLOB '[0-9]'
            """,
            new { number }
        );
    }

    internal sealed record StoredCode(
        DesignationSystem System,
        string Position,
        string Code,
        string? Maker,
        string Meaning,
        string? Effect,
        string Source,
        string? AppliesTo
    )
    {
        public CodeRow ToCodeRow() =>
            new(System, Position, Code, Maker, Meaning, Effect, Source, AppliesTo?.Split(' ') ?? []);
    }

    internal sealed record StoredSeries(
        DesignationSystem System,
        string Code,
        BearingType Type,
        string? Design,
        string? DimensionSeries,
        string Source
    )
    {
        public SeriesRow ToSeriesRow() => new(System, Code, Type, Design, DimensionSeries, Source);
    }
}
