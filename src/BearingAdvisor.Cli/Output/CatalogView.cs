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
            .. bearings
                .Take(MostRows)
                .Select(row =>
                    new[]
                    {
                        row.Name,
                        Naming.Size(row),
                        Of(row.DynamicRatingKn),
                        Of(row.StaticRatingKn),
                        Naming.Words(row.Type),
                    }
                ),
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
            ["id", "p", "v", "pv", "rated for", "name"],
            .. liners.Select(row =>
                new[]
                {
                    row.Id,
                    Naming.Figure(row.PressureMaxMpa),
                    Naming.Figure(row.SpeedMaxMs),
                    Naming.Figure(row.PvMaxMpaMs),
                    Of(row.Lubrication),
                    row.Name,
                }
            ),
        ]);
        page.Text("Limits: p in MPa, v in m/s, pv in MPa·m/s; ? is unknown.");
    }
}
