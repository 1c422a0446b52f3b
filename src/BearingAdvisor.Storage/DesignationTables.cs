using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>What the parts of a designation mean, and which designations of the two systems correspond.</summary>
internal static class DesignationTables
{
    public static MarkingTables Load(SqliteConnection database)
    {
        var series = database.Query<StoredSeries>(
            """
            SELECT system, code, replace(type, '-', '') AS type, design, dimension_series, same_as, source
            FROM series ORDER BY rowid
            """
        );
        var codes = database.Query<StoredCode>(
            """
            SELECT system, position, code, maker, only_maker, meaning_en AS meaning, effect, source, applies_to
            FROM designation_codes ORDER BY rowid
            """
        );
        var forms = database.Query<StoredForm>(
            """
            SELECT pattern, number, system, replace(type, '-', '') AS type, design, name, source
            FROM number_forms ORDER BY rowid
            """
        );
        var tradeNumbers = database.Query<StoredTradeNumber>("SELECT * FROM trade_numbers ORDER BY rowid");
        var phrases = database.Query<StoredPhrase>("SELECT * FROM marking_phrases ORDER BY rowid");
        var words = new MarkingWords();
        foreach (var row in database.Query<StoredWords>("SELECT * FROM marking_words ORDER BY rowid"))
        {
            words.Add(row.List, row.Words.Split(", "));
        }

        return new(
            [.. series.Select(row => row.ToSeriesRow())],
            [.. codes.Select(code => code.ToCodeRow())],
            [.. forms.Select(form => form.ToNumberForm())],
            [.. tradeNumbers.Select(row => new TradeNumber(row.Pattern, row.ReadsAs, row.Maker))],
            [.. phrases.Select(row => new MarkingPhrase(row.Pattern, row.Mark))],
            words
        );
    }

    public static IEnumerable<UncataloguedPart> Uncatalogued(SqliteConnection database) =>
        database.Query<UncataloguedPart>("SELECT * FROM uncatalogued ORDER BY rowid");

    public static IEnumerable<string> Listed(SqliteConnection database, Marking marking) =>
        database.Query<string>(
            "SELECT number FROM bearings WHERE number = @number AND system = @system COLLATE NOCASE LIMIT 1",
            new { number = marking.Number, system = marking.System.ToString() }
        );

    /// <summary>The inch sets that have this cone.</summary>
    public static IEnumerable<string> SetsOfCone(SqliteConnection database, string cone) =>
        database.Query<string>(
            """
            SELECT DISTINCT number FROM bearings
            WHERE number > @cone || '/' AND number < @cone || '0' AND series = 'inch' ORDER BY 1
            """,
            new { cone }
        );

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
        string? OnlyMaker,
        string Meaning,
        string? Effect,
        string Source,
        string? AppliesTo
    )
    {
        public CodeRow ToCodeRow() =>
            new(
                System,
                Position,
                Code,
                Maker,
                OnlyMaker == "yes",
                Meaning,
                Effect,
                Source,
                AppliesTo?.Split(' ') ?? []
            );
    }

    internal sealed record StoredSeries(
        DesignationSystem System,
        string Code,
        BearingType Type,
        string? Design,
        string? DimensionSeries,
        string? SameAs,
        string Source
    )
    {
        public SeriesRow ToSeriesRow() => new(System, Code, Type, Design, DimensionSeries, Source) { SameAs = SameAs };
    }

    internal sealed record StoredForm(
        string Pattern,
        string Number,
        DesignationSystem System,
        BearingType Type,
        string? Design,
        string Name,
        string Source
    )
    {
        public NumberForm ToNumberForm() => new(Pattern, Number, new(System, Number, Type, Design, null, Source), Name);
    }

    internal sealed record StoredTradeNumber(string Pattern, string ReadsAs, string? Maker);

    internal sealed record StoredPhrase(string Pattern, string? Mark);

    internal sealed record StoredWords(string List, string Words);
}

/// <summary>A kind of part that is known by its numbers, and that the catalogue lacks.</summary>
/// <param name="Name">With its article.</param>
/// <param name="Advice">For a part that is no bearing: what to give instead.</param>
internal sealed record UncataloguedPart(string Pattern, string Name, string? Advice);
