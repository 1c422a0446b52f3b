using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Vibration;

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
        field ??= catalog.Query("SELECT * FROM observations ORDER BY rowid", row => new Observation(
            row.Text("id"),
            row.Text("family"),
            row.Text("stage"),
            row.Text("description"),
            row.OptionalText("words")?.Split(';') ?? []
        ));

    public IReadOnlyList<FailureMode> Modes =>
        field ??= catalog.Query("SELECT * FROM failure_modes ORDER BY rowid", row => new FailureMode(
            row.Text("id"),
            row.Text("family"),
            row.OptionalText("clause"),
            row.Text("clause_status"),
            row.Text("name"),
            row.Text("name_ru"),
            row.Text("name_uk"),
            row.Text("source")
        ));

    public IReadOnlyList<KnownGeometry> Geometries =>
        field ??= catalog.Query("SELECT * FROM bearing_geometry", row => new KnownGeometry(
            row.Text("designation"),
            row.Text("maker"),
            new(
                (int)row.Number("rolling_elements"),
                row.Number("element_diameter_mm"),
                row.Number("pitch_diameter_mm"),
                row.Number("contact_angle_deg")
            ),
            $"{row.Text("source")}; {row.Text("status")}"
        ));

    public Proportions? ProportionsOf(BearingType type) =>
        catalog
            .Query("SELECT * FROM geometry_estimates", row =>
                row.Enum<BearingType>("type") == type
                    ? new Proportions(
                        row.Number("element_to_section"),
                        row.Number("fill"),
                        row.Optional("contact_angle_deg")
                    )
                    : null
            )
            .Find(found => found is not null);
}
