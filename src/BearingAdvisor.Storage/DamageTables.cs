using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Vibration;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>Something that can be seen, heard, measured or known of a bearing.</summary>
/// <param name="Family">rolling, plain or both.</param>
/// <param name="Stage">running, lubricant, history or dismounted.</param>
/// <param name="Words">Everyday words that stand for it.</param>
public sealed record Observation(
    string Id,
    string Family,
    string Stage,
    string Description,
    IReadOnlyList<string> Words
);

internal sealed record FailureMode(
    string Id,
    string Family,
    string? Clause,
    string ClauseStatus,
    string Name,
    string NameRu,
    string NameUk,
    string Source
);

internal sealed record KnownGeometry(string Designation, string Maker, Geometry Geometry, string Source);

/// <summary>What a diagnosis and a vibration analysis look up.</summary>
internal sealed class DamageTables(Catalog catalog)
{
    public IReadOnlyList<Observation> Observations =>
        field ??= catalog.Rows(ReadObservations).ConvertAll(row => row.ToObservation());

    public IReadOnlyList<FailureMode> Modes => field ??= catalog.Rows(ReadModes);

    public IReadOnlyList<KnownGeometry> Geometries =>
        field ??= catalog.Rows(ReadGeometries).ConvertAll(row => row.ToKnownGeometry());

    public Proportions? ProportionsOf(BearingType type)
    {
        const string Query = "SELECT * FROM geometry_estimates WHERE replace(type, '-', '') = @type COLLATE NOCASE";
        var found = catalog.Rows(database => database.Query<ProportionsRow>(Query, new { type = type.ToString() }));
        return found.FirstOrDefault()?.ToProportions();
    }

    private static IEnumerable<FailureMode> ReadModes(SqliteConnection database) =>
        database.Query<FailureMode>("SELECT * FROM failure_modes ORDER BY rowid");

    private static IEnumerable<ObservationRow> ReadObservations(SqliteConnection database) =>
        database.Query<ObservationRow>("SELECT * FROM observations ORDER BY rowid");

    private static IEnumerable<GeometryRow> ReadGeometries(SqliteConnection database) =>
        database.Query<GeometryRow>("SELECT * FROM bearing_geometry ORDER BY rowid");

    internal sealed record ObservationRow(string Id, string Family, string Stage, string Description, string? Words)
    {
        public Observation ToObservation() => new(Id, Family, Stage, Description, Words?.Split(';') ?? []);
    }

    internal sealed record GeometryRow(
        string Designation,
        string Maker,
        int RollingElements,
        double ElementDiameterMm,
        double PitchDiameterMm,
        double ContactAngleDeg,
        string Source,
        string Status
    )
    {
        public KnownGeometry ToKnownGeometry()
        {
            Geometry geometry = new(RollingElements, ElementDiameterMm, PitchDiameterMm, ContactAngleDeg);
            return new(Designation, Maker, geometry, $"{Source}; {Status}");
        }
    }

    internal sealed record ProportionsRow(double ElementToSection, double Fill, double? ContactAngleDeg)
    {
        public Proportions ToProportions() => new(ElementToSection, Fill, ContactAngleDeg);
    }
}
