using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace BearingAdvisor.Tests.Web;

/// <summary>
/// Runs axe inside the page. Its Playwright wrapper opens a second page for every run and describes each element that
/// passed, which takes several times as long.
/// </summary>
internal static class Accessibility
{
    private const string ListSeriousFaults = """
        async () => (await axe.run({ resultTypes: ['violations'] })).violations
            .filter(found => found.impact === 'serious' || found.impact === 'critical')
            .map(found => `${found.id}: ${found.nodes[0].html}`)
            .join('\n')
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    /// <summary>A line for each serious or critical fault.</summary>
    public static async Task<string> SeriousFaults(IPage page)
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            await page.EvaluateAsync(Axe);
        }

        return await page.EvaluateAsync<string>(ListSeriousFaults);
    }
}
