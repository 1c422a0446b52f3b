using Microsoft.Playwright;

namespace BearingAdvisor.Tests.Web;

/// <summary>Skipped where there is no Chromium on the path or in CHROMIUM.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Visit.Chromium is null ? "It needs Chromium, on the path or named in CHROMIUM." : null;
}

/// <summary>One person at a real browser.</summary>
internal sealed class Visit(Site site, IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    public const int Desktop = 1280;
    public const int Phone = 375;

    private readonly List<string> complaints = [];

    public static string? Chromium { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, "chromium"), Path.Combine(folder, "google-chrome") })
            .Prepend(Environment.GetEnvironmentVariable("CHROMIUM"))
            .FirstOrDefault(File.Exists);

    public Site Site => site;

    public IPage Page => page;

    public static async Task<Visit> Start(int width, string? token = null, bool scripts = true)
    {
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Chromium,
                Args = ["--disable-background-networking", "--disable-component-update"],
            }
        );
        var site = new Site(token);
        var visit = new Visit(
            site,
            playwright,
            browser,
            await browser.NewPageAsync(
                new()
                {
                    BaseURL = site.Address,
                    JavaScriptEnabled = scripts,
                    ViewportSize = new() { Width = width, Height = 800 },
                }
            )
        );
        visit.Page.SetDefaultTimeout(90_000);
        Assertions.SetDefaultExpectTimeout(90_000);

        visit.WatchForFaults();
        return visit;
    }

    public Task Press(string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First.ClickAsync();

    public Task Follow(string name) => page.GetByRole(AriaRole.Link, new() { Name = name }).First.ClickAsync();

    public Task Type(string label, string text) => page.GetByLabel(label, new() { Exact = true }).First.FillAsync(text);

    /// <summary>Waits for the text. The page must then fit its width, with no serious accessibility fault.</summary>
    public async Task See(string text, string where = "main")
    {
        await Assertions.Expect(page.Locator(where).First).ToContainTextAsync(text, new() { UseInnerText = true });
        await page.WaitForLoadStateAsync();
        Assert.Equal("", await Accessibility.SeriousFaults(page));
        Assert.False(
            await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"),
            $"{page.Url} is wider than the window."
        );
    }

    public async Task<string> Download(string link) =>
        await (await page.RunAndWaitForDownloadAsync(() => Follow(link))).PathAsync();

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
        site.Dispose();
        Assert.Empty(complaints);
    }

    private void WatchForFaults()
    {
        page.PageError += (_, error) => complaints.Add(error);
        page.Console += (_, message) =>
        {
            // A refused form is a 400 by design; anything else, such as a breach of the content policy, is a fault.
            if (message.Type == "error" && !message.Text.Contains("status of 40", StringComparison.Ordinal))
            {
                complaints.Add(message.Text);
            }
        };
        page.Request += (_, request) =>
        {
            var isOverNetwork = request.Url.StartsWith("http", StringComparison.Ordinal);
            if (isOverNetwork && !request.Url.StartsWith(site.Address, StringComparison.Ordinal))
            {
                complaints.Add(request.Url);
            }
        };
    }
}
