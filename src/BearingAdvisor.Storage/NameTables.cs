using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Storage;

/// <summary>A trade or workshop name of a liner, a steel or an oil.</summary>
/// <param name="StandsFor">Null where the catalogue has nothing that may be taken for it; the remark says why.</param>
internal sealed record EverydayName(string Kind, string Name, string? StandsFor, string? Remark);

/// <summary>What a user may name, though the advisor never offers it.</summary>
internal sealed class NameTables(Catalog catalog)
{
    public IReadOnlyList<EverydayName> All =>
        field ??= catalog.Query("SELECT * FROM everyday_names", row => new EverydayName(
            row.Text("kind"),
            row.Text("name"),
            row.OptionalText("stands_for"),
            row.OptionalText("remark")
        ));

    public IReadOnlyList<Lubricant> SaeOils => field ??= catalog.Query("SELECT * FROM sae_oils", row => new Lubricant
        {
            Name = row.Text("name"),
            Kind = "oil",
            Maker = row.Text("standard"),
            Gost = false,
            Viscosity40 = row.Number("v40_mm2s"),
            Viscosity100 = row.Number("v100_mm2s"),
            ViscosityIndex = row.Number("viscosity_index"),
            Source = row.Text("source"),
        });

    public EverydayName? Find(string kind, string typed)
    {
        var key = MarkingText.Key(typed);
        return All.FirstOrDefault(name => name.Kind == kind && MarkingText.Key(name.Name) == key);
    }
}
