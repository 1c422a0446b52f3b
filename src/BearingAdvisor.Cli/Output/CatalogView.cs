using BearingAdvisor.Mechanics;
using BearingAdvisor.Presentation;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Cli.Output;

internal static class CatalogView
{
    private const int MostRows = 60;

    public static void WriteList(Page page, IReadOnlyList<Bearing> bearings)
    {
        if (bearings.Count == 0)
        {
            page.Text("No bearing matches. Try fewer filters.");
            return;
        }

        page.Table([
            ["bearing", "d×D×B mm", "C kN", "C0 kN", "type"],
            .. bearings.Take(MostRows).Select(BearingRow),
        ]);
        page.Text(
            bearings.Count > MostRows
                ? $"The first {MostRows} of {bearings.Count}. Narrow the search, or use --json for all."
                : $"{bearings.Count} found."
        );
    }

    public static void WriteFigures(Page page, IReadOnlyList<Bearing> bearings)
    {
        page.Text(Naming.Caution);
        foreach (var bearing in bearings)
        {
            page.Heading(bearing.Name);
            page.Table(Naming.Rows(bearing));
        }
    }

    public static void WriteLiners(Page page, IReadOnlyList<Liner> liners)
    {
        page.Table([
            ["id", "p MPa", "v m/s", "pv MPa·m/s", "name (rated for)"],
            .. liners.Select(LinerRow),
        ]);
        page.Text("The figures are limits; ? is unknown.");
    }

    public static void WriteLubricants(Page page, IReadOnlyList<Lubricant> lubricants) =>
        page.Table(lubricants.Select(lubricant => new[] { lubricant.Name, Naming.Of(lubricant) }));

    public static void WriteMaterials(Page page, IReadOnlyList<Material> materials) =>
        page.Table(materials.Select(material => new[] { material.Name, material.Part, material.Description }));

    public static void WriteSteels(Page page, IReadOnlyList<Steel> steels) => page.Table(steels.Select(SteelRow));

    public static void WriteSources(Page page, IReadOnlyList<Source> sources) =>
        page.Table(sources.Select(source => new[] { source.Key, source.Title }));

    private static string[] BearingRow(Bearing bearing) =>
        [
            bearing.Name,
            Naming.Size(bearing),
            Of(bearing.DynamicRatingKn),
            Of(bearing.StaticRatingKn),
            Naming.Words(bearing.Type),
        ];

    private static string[] LinerRow(Liner liner) =>
        [
            liner.Id,
            Naming.Figure(liner.PressureMaxMpa),
            Naming.Figure(liner.SpeedMaxMs),
            Naming.Figure(liner.PvMaxMpaMs),
            $"{liner.Name} ({Of(liner.Lubrication)})",
        ];

    private static string[] SteelRow(Steel steel) =>
        [steel.Id, $"{ShaftSummary.Words(steel)}, up to {Number(steel.DMaxMm)} mm"];
}
