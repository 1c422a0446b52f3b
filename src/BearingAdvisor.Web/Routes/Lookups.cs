using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Web.Routes;

/// <summary>Finds what an address asks for, in the same way for a page and for the API.</summary>
internal static class Lookups
{
    public const int PageSize = 50;

    private const int MostListed = 10_000;

    /// <summary>Designations that start with the text come first, as someone who is typing expects.</summary>
    public static List<Bearing> Bearings(HttpContext http)
    {
        var catalog = http.Advisor().Catalog;
        var text = http.Value("text");
        string[] filters = ["bore", "type", "maker"];
        var wanted = CaseBinder.Bind(filters.Select(key => new Entry(key, http.Value(key))));
        var maker = wanted.Maker is null ? null : Spelling.OneOf("maker", wanted.Maker, catalog.Makers);
        var found = catalog.Search(
            new()
            {
                Text = text,
                BoreMm = wanted.BoreMm,
                Type = wanted.Type,
                Maker = maker,
            }
        );
        return [.. found.OrderByDescending(bearing => StartsWith(bearing, text ?? ""))];
    }

    public static List<Bearing> FirstBearings(HttpContext http) => [.. Bearings(http).Take(Limit(http))];

    public static List<RuleDescription> Rules(HttpContext http)
    {
        var text = http.Value("text") ?? "";
        return [.. http.Advisor().Rules.Where(rule => Mentions(rule, text))];
    }

    public static IReadOnlyList<AuditEntry> Entries(HttpContext http)
    {
        var filter = AuditFilter.Parse(http.Value);
        var limit = Math.Min(Limit(http), MostListed);
        var before = http.WholeNumber("before") ?? long.MaxValue;
        return http.Advisor().Audit.List(filter, limit, before);
    }

    public static Verification Verification(HttpContext http) => http.Advisor().Audit.Verify(http.Value("head"));

    public static Decision Decision(HttpContext http) => http.Advisor().Audit.Find(http.Value("id") ?? "");

    public static IReadOnlyList<Explanation> WhyNot(HttpContext http, Decision decision)
    {
        if (http.Value("candidate") is not { } candidate)
        {
            throw new CaseException(
                "candidate",
                "it is missing. Name a bearing, a type, a liner, a lubricant or a rule."
            );
        }

        return http.Advisor().WhyNot(decision, candidate);
    }

    private static int Limit(HttpContext http) => http.WholeNumber("limit") ?? PageSize;

    private static bool StartsWith(Bearing bearing, string text) =>
        bearing.Designation?.StartsWith(text, StringComparison.OrdinalIgnoreCase) == true;

    private static bool Mentions(RuleDescription rule, string text)
    {
        var searched = $"{rule.Id} {rule.Because} {rule.File} {rule.Source} {string.Join(' ', rule.When)}";
        return searched.Contains(text, StringComparison.OrdinalIgnoreCase);
    }
}
