using System.Collections.Concurrent;
using System.Data;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Mechanics.Rolling;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>Bearings, liners and materials. Safe to share between threads.</summary>
public sealed class Catalog
{
    private const int MostRemembered = 50_000;

    private readonly ConcurrentDictionary<string, object?> remembered = [];
    private readonly SqliteConnection database;
    private readonly Lock gate = new();
    private readonly Lazy<MarkingReader> markings;
    private readonly Lazy<EquivalentLoad> loads;
    private readonly Lazy<Dictionary<string, TypeLimits>> typeLimits;
    private readonly Lazy<List<Seal>> seals;
    private readonly Lazy<List<Liner>> liners;
    private readonly Lazy<List<Lubricant>> lubricants;
    private readonly Lazy<List<Cleanliness>> cleanliness;
    private readonly Lazy<List<double>> preferredSizes;

    internal Catalog(string home)
    {
        Imports = new ImportStore(home).List();
        database = CatalogFile.Open(home, Fingerprint);
        markings = new(() => Guarded(() => LoadMarkingReader(database)));
        loads = new(() => new(Query("SELECT * FROM load_factors", CatalogMapping.ToLoadFactors)));
        typeLimits = new(() =>
            Query("SELECT * FROM type_limits", row =>
                    KeyValuePair.Create(
                        $"{row.Enum<BearingType>("type")} {row.OptionalText("design")}",
                        CatalogMapping.ToTypeLimits(row)
                    )
                )
                .ToDictionary()
        );
        seals = new(() => Query("SELECT * FROM seals", CatalogMapping.ToSeal));
        liners = new(() => Query("SELECT * FROM liners", CatalogMapping.ToLiner));
        lubricants = new(() =>
            [
                .. Query("SELECT * FROM greases", CatalogMapping.ToGrease),
                .. Query("SELECT * FROM oils", CatalogMapping.ToOil),
            ]
        );
        cleanliness = new(() => Query("SELECT * FROM contamination", CatalogMapping.ToCleanliness));
        preferredSizes = new(() => Query("SELECT size_mm FROM preferred_sizes ORDER BY 1", row => row.GetDouble(0)));
    }

    public IReadOnlyList<Liner> Liners => liners.Value;

    public IReadOnlyList<Lubricant> Lubricants => lubricants.Value;

    public IReadOnlyList<Material> Materials =>
        Guarded(() => database.Query<Material>("SELECT * FROM materials").AsList());

    public IReadOnlyList<Source> Sources => Guarded(() => database.Query<Source>("SELECT * FROM sources").AsList());

    public IReadOnlyList<string> Makers =>
        field ??= Query("SELECT DISTINCT maker FROM bearings ORDER BY 1", row => row.GetString(0));

    public IReadOnlyList<Observation> Observations => Damage.Observations;

    public IReadOnlyList<Steel> Steels => Shafts.Steels;

    internal IReadOnlyList<Import> Imports { get; }

    internal string Fingerprint => CatalogFile.FingerprintWith(Imports);

    internal ShaftTables Shafts => field ??= new(this);

    internal PlainTables Plain => field ??= new(this);

    internal NameTables Names => field ??= new(this);

    internal DamageTables Damage => field ??= new(this);

    internal FitTables Fits => new(this);

    internal MarkingReader Markings => markings.Value;

    internal EquivalentLoad Loads => loads.Value;

    internal IReadOnlyList<Cleanliness> CleanlinessLevels => cleanliness.Value;

    internal IReadOnlyList<Seal> Seals => seals.Value;

    internal IReadOnlyList<double> PreferredSizesMm => preferredSizes.Value;

    /// <summary>The bearings that match, smallest first.</summary>
    public IReadOnlyList<Bearing> Search(BearingFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        (string Sql, object? Value)[] tests =
        [
            ("instr(search_key, {0}) > 0", filter.Text is null ? null : MarkingText.Key(filter.Text)),
            ("maker = {0} COLLATE NOCASE", filter.Maker),
            ("replace(type, '-', '') = {0} COLLATE NOCASE", filter.Type?.ToString()),
            ("sealing = {0}", filter.Sealing),
            ("bore_mm = {0}", filter.BoreMm),
            ("outside_mm <= {0}", filter.MaxOutsideMm),
            ("B_mm <= {0}", filter.MaxWidthMm),
            ("C_kN >= {0}", filter.MinRatingKn),
        ];
        var (where, values) = ("1", new DynamicParameters());
        for (var i = 0; i < tests.Length; i++)
        {
            if (tests[i].Value is { } value)
            {
                where += " AND " + tests[i].Sql.Replace("{0}", $"@p{i}", StringComparison.Ordinal);
                values.Add($"p{i}", value);
            }
        }

        return Query(
            $"SELECT * FROM bearings WHERE {where} ORDER BY bore_mm, outside_mm, B_mm, maker, designation",
            CatalogMapping.ToBearing,
            values
        );
    }

    internal IReadOnlyList<Bearing> WithBore(double? boreMm) =>
        Remembered($"bore {boreMm}", () => Search(new() { BoreMm = boreMm }));

    /// <summary>The user's own bearings whose designations belong to neither system.</summary>
    internal IReadOnlyList<Bearing> Unsystematic(string designation) =>
        Imports.Count == 0
            ? []
            : Query(
                "SELECT * FROM bearings WHERE number = @key AND series = '' ORDER BY maker",
                CatalogMapping.ToBearing,
                new Dictionary<string, object?> { ["key"] = MarkingText.Key(designation) }
            );

    internal IReadOnlyList<Bearing> WithNumber(Marking marking) =>
        Query(
            "SELECT * FROM bearings WHERE number = @number AND system = @system COLLATE NOCASE ORDER BY maker, designation",
            CatalogMapping.ToBearing,
            new { number = marking.Number, system = marking.System.ToString() }
        );

    internal IReadOnlyList<string> Designations() =>
        Remembered("designations", () =>
            Query("SELECT DISTINCT designation FROM bearings ORDER BY 1", row => row.GetString(0))
        );

    /// <summary>The bores that have a bore code, and so come in many series.</summary>
    internal IReadOnlyList<double> StandardBoresMm =>
        field ??= Query(
            "SELECT DISTINCT bore_mm FROM bearings WHERE bore_mm IN (3, 4, 5, 6, 7, 8, 9, 12, 17) OR bore_mm / 5 = round(bore_mm / 5) ORDER BY 1",
            row => row.GetDouble(0)
        );

    internal TypeLimits LimitsOf(Bearing bearing) =>
        typeLimits.Value.GetValueOrDefault(
            $"{bearing.Type} {(bearing.IsOpposedSet ? bearing.Arrangement : bearing.Design)}"
        ) ?? typeLimits.Value[$"{bearing.Type} "];

    /// <summary>Palmgren's factors. Cylindrical and needle bearings share theirs among designs.</summary>
    internal FrictionFactors? FrictionOf(Bearing bearing) =>
        Remembered($"friction {bearing.Type} {bearing.DimensionSeries} {bearing.Design}", () => Query(
                    "SELECT * FROM friction WHERE replace(type, '-', '') = @type COLLATE NOCASE AND dimension_series = @series AND (design IS @design OR type IN ('cylindrical-roller', 'needle-roller'))",
                    CatalogMapping.ToFrictionFactors,
                    new Dictionary<string, object?>
                    {
                        ["type"] = bearing.Type.ToString(),
                        ["series"] = bearing.DimensionSeries,
                        ["design"] = bearing.Design,
                    }
                )
                .FirstOrDefault());

    /// <summary>Whether two thickeners or two base oils mix: compatible, test or incompatible. Null when the pair is not listed.</summary>
    internal string? Mixing(string? first, string? second) =>
        Remembered($"mixing {first}|{second}", () =>
            Query(
                    "SELECT result FROM grease_compatibility WHERE a = @first AND b = @second",
                    row => row.GetString(0),
                    new Dictionary<string, object?> { ["first"] = first, ["second"] = second }
                )
                .FirstOrDefault()
        );

    internal ViscosityIndex ViscosityIndex() =>
        new(Query("SELECT * FROM viscosity_index ORDER BY v100_mm2s", CatalogMapping.ToIndexRow));

    /// <summary>The designations that the lists of counterparts give for a basic number, in the other system.</summary>
    internal IReadOnlyList<string> Counterparts(Marking marking) =>
        Query(
            marking.System == DesignationSystem.Gost
                ? "SELECT iso FROM equivalents WHERE gost = @number"
                : "SELECT gost FROM equivalents WHERE replace(iso, ' ', '') LIKE replace(@number, ' ', '') || '%' AND substr(replace(iso, ' ', ''), length(replace(@number, ' ', '')) + 1, 1) NOT GLOB '[0-9]'",
            row => row.GetString(0),
            new { number = marking.Number }
        );

    internal void Close() => database.Dispose();

    internal static MarkingReader LoadMarkingReader(SqliteConnection database) =>
        new(
            Read(database, "SELECT * FROM series", CatalogMapping.ToSeries, null),
            Read(database, "SELECT * FROM designation_codes", CatalogMapping.ToCode, null)
        );

    /// <summary>For a lookup that a batch repeats. The catalogue does not change while it is open.</summary>
    internal T Remembered<T>(string key, Func<T> find)
    {
        if (!remembered.TryGetValue(key, out var found))
        {
            found = find();
            _ = remembered.Count < MostRemembered && remembered.TryAdd(key, found);
        }

        return (T)found!;
    }

    internal List<T> Query<T>(string sql, Func<IDataRecord, T> map, object? parameters = null) =>
        Guarded(() => Read(database, sql, map, parameters));

    internal static List<T> Read<T>(SqliteConnection database, string sql, Func<IDataRecord, T> map, object? parameters)
    {
        using var reader = database.ExecuteReader(sql, parameters);
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(map(reader));
        }

        return rows;
    }

    private T Guarded<T>(Func<T> read)
    {
        lock (gate)
        {
            try
            {
                return read();
            }
            catch (SqliteException cause)
            {
                throw new StorageException(
                    $"The catalogue {database.DataSource} cannot be read: {cause.Message} Delete the file; it is rebuilt on the next run.",
                    cause
                );
            }
        }
    }
}
