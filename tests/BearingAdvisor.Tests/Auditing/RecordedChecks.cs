namespace BearingAdvisor.Tests.Auditing;

/// <summary>A log of checks that is recorded once, and copied for each test that needs one to spoil.</summary>
internal sealed class RecordedChecks
{
    private static readonly Lazy<RecordedChecks> LogOfOne = new(() => new(count: 1));
    private static readonly Lazy<RecordedChecks> LogOfFour = new(() => new(count: 4));

    private readonly byte[] log;

    private RecordedChecks(int count)
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true };
        foreach (var load in Enumerable.Range(1, count))
        {
            Ids.Add(advisor.Check(Bench.Case("check", $"bearing: 6308, fr: {load} kN")).Id);
        }

        log = File.ReadAllBytes(home.File("audit.db"));
    }

    public static RecordedChecks One => LogOfOne.Value;

    /// <summary>They have loads of 1, 2, 3 and 4 kN.</summary>
    public static RecordedChecks Four => LogOfFour.Value;

    public List<string?> Ids { get; } = [];

    public void CopyTo(ScratchFolder home) => File.WriteAllBytes(home.File("audit.db"), log);
}
