using BearingAdvisor.Mechanics.Plain;

namespace BearingAdvisor.Storage;

internal sealed class PlainTables(Catalog catalog)
{
    /// <summary>By the liner's id, where its maker publishes one.</summary>
    public IReadOnlyDictionary<string, WearLaw> WearLaws =>
        field ??= catalog
            .Query("SELECT * FROM wear_life", row =>
                KeyValuePair.Create(
                    row.GetString(0),
                    new WearLaw(row.GetDouble(1), row.GetDouble(2), row.GetDouble(3), row.GetDouble(4))
                )
            )
            .ToDictionary();

    public IReadOnlyDictionary<string, Solid> PivotMaterials =>
        field ??= catalog
            .Query("SELECT * FROM pivot_materials", row =>
                KeyValuePair.Create(row.GetString(0), new Solid(row.GetString(1), row.GetDouble(2), row.GetDouble(3)))
            )
            .ToDictionary();
}
