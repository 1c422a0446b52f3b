using System.Collections.Concurrent;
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
    /// <summary>The catalogues round inch sizes to three decimals, and not all in the same way.</summary>
    internal const double SameSizeWithinMm = 0.006;

    private const int MostRemembered = 50_000;

    private readonly ConcurrentDictionary<string, object?> remembered = [];
    private readonly SqliteConnection connection;
    private readonly Lock gate = new();
    private readonly Lazy<MarkingReader> markings;
    private readonly Lazy<EquivalentLoad> loads;
    private readonly Lazy<List<Seal>> seals;
    private readonly Lazy<List<Liner>> liners;
    private readonly Lazy<List<Lubricant>> lubricants;
    private readonly Lazy<List<Cleanliness>> cleanliness;

    internal Catalog(string home)
    {
        Imports = new ImportStore(home).List();
        connection = CatalogFile.Open(home, Fingerprint);
        markings = new(() => new(Read(DesignationTables.Load), Lists));
        loads = new(() => new(Rows(RollingTables.LoadFactors)));
        seals = new(() => Rows(RollingTables.Seals));
        liners = new(() => Rows(PlainTables.ReadLiners));
        lubricants = new(() => Rows(LubricantTables.GreasesAndOils));
        cleanliness = new(() => Rows(LubricantTables.CleanlinessLevels));
    }

    public IReadOnlyList<Liner> Liners => liners.Value;

    public IReadOnlyList<Lubricant> Lubricants => lubricants.Value;

    public IReadOnlyList<Material> Materials => Rows(ReadMaterials);

    public IReadOnlyList<Source> Sources => Rows(ReadSources);

    public IReadOnlyList<string> Makers => field ??= Rows(ReadMakers);

    public IReadOnlyList<Observation> Observations => Damage.Observations;

    public IReadOnlyList<Steel> Steels => Shafts.Steels;

    internal IReadOnlyList<Import> Imports { get; }

    internal string Fingerprint => CatalogFile.FingerprintWith(Imports);

    internal ShaftTables Shafts => field ??= new(this);

    internal PlainTables Plain => field ??= new(this);

    internal NameTables Names => field ??= new(this);

    internal DamageTables Damage => field ??= new(this);

    internal PartTables Parts => field ??= new(this);

    internal HeatTables Heat => field ??= new(this);

    internal FitTables Fits => new(this);

    internal MarkingReader Markings => markings.Value;

    internal EquivalentLoad Loads => loads.Value;

    internal IReadOnlyList<Cleanliness> CleanlinessLevels => cleanliness.Value;

    internal IReadOnlyList<Seal> Seals => seals.Value;

    internal IReadOnlyList<double> PreferredSizesMm => field ??= Rows(ReadPreferredSizesMm);

    /// <summary>The bearings that match, smallest first.</summary>
    public IReadOnlyList<Bearing> Search(BearingFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return Read(BearingQuery.Matching(filter).Run);
    }

    /// <summary>The bearings that fit the shaft, on their own bore or on a sleeve, smallest first.</summary>
    /// <param name="makers">Besides theirs, only imported bearings; null for every maker's.</param>
    internal IReadOnlyList<Bearing> OnShaft(double shaftMm, IReadOnlyList<string>? makers = null) =>
        Remembered($"shaft {shaftMm} {string.Join(' ', makers ?? ["any"])}", () =>
            Read(BearingQuery.OnShaft(shaftMm, SameSizeWithinMm, makers).Run)
        );

    /// <summary>The ranges and kinds of housing in which bearings of the type fit the shaft.</summary>
    internal IReadOnlyList<ShaftFit> FitsOf(double shaftMm) =>
        RememberedRows($"fits {shaftMm}", database => RollingTables.FitsOf(database, shaftMm, SameSizeWithinMm));

    internal IReadOnlyList<Bearing> NearBore(double boreMm, double toleranceMm) =>
        Read(BearingQuery.NearBore(boreMm, toleranceMm).Run);

    /// <summary>The bearings whose designations belong to neither system.</summary>
    internal IReadOnlyList<Bearing> Unsystematic(string designation) =>
        Read(BearingQuery.Unsystematic(designation).Run);

    internal IReadOnlyList<Bearing> WithNumber(Marking marking) => WithNumber(marking.Number, marking.System);

    internal IReadOnlyList<Bearing> WithNumber(string? number, DesignationSystem? system) =>
        Remembered($"number {system} {number}", () => Read(BearingQuery.WithNumber(number, system).Run));

    internal bool Lists(Marking marking) => Rows(database => DesignationTables.Listed(database, marking)).Count > 0;

    internal IReadOnlyList<string> SetsOfCone(string cone) =>
        Rows(database => DesignationTables.SetsOfCone(database, cone));

    internal IReadOnlyList<UncataloguedPart> Uncatalogued => field ??= Rows(DesignationTables.Uncatalogued);

    internal IReadOnlyList<string> Designations() =>
        RememberedRows("designations", database =>
            database.Query<string>("SELECT DISTINCT designation FROM bearings ORDER BY 1")
        );

    /// <summary>The bores that have a bore code, and so come in many series.</summary>
    internal IReadOnlyList<double> StandardBoresMm => field ??= Rows(RollingTables.StandardBoresMm);

    /// <summary>The limits of the bearing's design where it has its own, and otherwise those of its type.</summary>
    internal TypeLimits LimitsOf(Bearing bearing)
    {
        var type = bearing.Type;
        var design = bearing.IsOpposedSet ? bearing.Arrangement : bearing.Design;
        return RememberedRows($"limits {type} {design}", database => RollingTables.LimitsOf(database, type, design))[0];
    }

    /// <summary>Palmgren's factors.</summary>
    internal FrictionFactors? FrictionOf(Bearing bearing)
    {
        var key = $"friction {bearing.Type} {bearing.DimensionSeries} {bearing.Design}";
        return RememberedRows(key, database => RollingTables.FrictionOf(database, bearing)).FirstOrDefault();
    }

    /// <summary>
    /// Whether two thickeners or two base oils mix: compatible, test or incompatible. Null when the pair is not listed.
    /// </summary>
    internal string? Mixing(string? first, string? second)
    {
        var key = $"mixing {first}|{second}";
        return RememberedRows(key, database => LubricantTables.Mixing(database, first, second)).FirstOrDefault();
    }

    internal ViscosityIndex ViscosityIndex() => new(Rows(LubricantTables.ViscosityIndexRows));

    /// <summary>The designations that the lists of counterparts give for a basic number, in the other system.</summary>
    internal IReadOnlyList<string> Counterparts(Marking marking) =>
        Rows(database => DesignationTables.Counterparts(database, marking));

    internal void Close() => connection.Dispose();

    /// <summary>For a lookup that a batch repeats. The catalogue does not change while it is open.</summary>
    internal T Remembered<T>(string key, Func<T> find)
    {
        if (remembered.TryGetValue(key, out var known))
        {
            return (T)known!;
        }

        return Remember(key, find());
    }

    /// <inheritdoc cref="Remembered"/>
    internal List<T> RememberedRows<T>(string key, Func<SqliteConnection, IEnumerable<T>> query) =>
        remembered.TryGetValue(key, out var known) ? (List<T>)known! : Remember(key, Rows(query));

    /// <summary>Runs a query while no other thread uses the connection.</summary>
    internal List<T> Rows<T>(Func<SqliteConnection, IEnumerable<T>> query) =>
        Read(database => new List<T>(query(database)));

    private static IEnumerable<Material> ReadMaterials(SqliteConnection database) =>
        database.Query<Material>("SELECT * FROM materials");

    private static IEnumerable<Source> ReadSources(SqliteConnection database) =>
        database.Query<Source>("SELECT * FROM sources");

    private static IEnumerable<string> ReadMakers(SqliteConnection database) =>
        database.Query<string>("SELECT DISTINCT maker FROM bearings ORDER BY 1");

    private static IEnumerable<double> ReadPreferredSizesMm(SqliteConnection database) =>
        database.Query<double>("SELECT size_mm FROM preferred_sizes ORDER BY 1");

    private T Remember<T>(string key, T found)
    {
        if (remembered.Count < MostRemembered)
        {
            remembered.TryAdd(key, found);
        }

        return found;
    }

    private T Read<T>(Func<SqliteConnection, T> read)
    {
        lock (gate)
        {
            try
            {
                return read(connection);
            }
            catch (SqliteException cause)
            {
                throw new StorageException(
                    $"The catalogue {connection.DataSource} cannot be read: {cause.Message} "
                        + "Delete the file; it is rebuilt on the next run.",
                    cause
                );
            }
        }
    }
}
