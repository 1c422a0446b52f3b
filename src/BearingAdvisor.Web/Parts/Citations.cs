using BearingAdvisor.Storage;

namespace BearingAdvisor.Web.Parts;

/// <summary>The works that a rule cites, which it names by their keys.</summary>
internal static class Citations
{
    private const string Separator = "; ";

    public static string[] Keys(string? cited) => (cited ?? "").Split(Separator, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A rule with its sources, after the support that it fired for, if there is one.</summary>
    public static string OfRule(string? support, string rule, string cited) =>
        support is null ? $"{rule} · {cited}" : $"{support}: {rule} · {cited}";

    /// <summary>A key that names no known work, as a house rule's may, stands as it is.</summary>
    public static string Titles(string? cited, IReadOnlyList<Source> sources)
    {
        var titles = Keys(cited).Select(key => sources.FirstOrDefault(source => source.Key == key)?.Title ?? key);
        return string.Join(Separator, titles);
    }
}
