namespace BearingAdvisor.Web;

/// <summary>The style sheet, the script and the examples, all embedded.</summary>
internal static class Assets
{
    private static readonly Dictionary<string, string> Served = new()
    {
        ["site.css"] = "text/css",
        ["site.js"] = "text/javascript",
        ["icon.svg"] = "image/svg+xml",
    };

    public static string Text(string name)
    {
        using var text = new StreamReader(
            typeof(Assets).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
        );
        return text.ReadToEnd();
    }

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var (name, type) in Served)
        {
            var text = Text(name);
            routes.MapPage("/assets/" + name, _ => Reply.Content(text, type + "; charset=utf-8"));
        }
    }
}
