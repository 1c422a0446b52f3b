namespace BearingAdvisor.Web;

/// <summary>The style sheet, the script and the examples, all embedded.</summary>
internal static class Assets
{
    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        ["site.css"] = "text/css",
        ["site.js"] = "text/javascript",
        ["icon.svg"] = "image/svg+xml",
    };

    public static string Text(string name)
    {
        var resource = typeof(Assets).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd();
    }

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var (name, type) in ContentTypes)
        {
            var text = Text(name);
            routes.MapPage("/assets/" + name, _ => Reply.Content(text, type + "; charset=utf-8"));
        }
    }
}
