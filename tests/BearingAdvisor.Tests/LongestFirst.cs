using BearingAdvisor.Tests.Auditing;
using BearingAdvisor.Tests.General;
using BearingAdvisor.Tests.Plain;
using BearingAdvisor.Tests.Reasoning;
using BearingAdvisor.Tests.Rolling;
using BearingAdvisor.Tests.Rules.Runner;
using BearingAdvisor.Tests.Selection;
using BearingAdvisor.Tests.Web;
using Xunit.Abstractions;

[assembly: TestCollectionOrderer("BearingAdvisor.Tests.LongestFirst", "BearingAdvisor.Tests")]

namespace BearingAdvisor.Tests;

/// <summary>A class's tests run in turn, so a long class that started last would leave cores idle.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] LongCollections =
    [
        nameof(RuleCases),
        nameof(JourneyTests),
        nameof(ProcessTests),
        nameof(PlainPropertyTests),
        nameof(InvariantTests),
        nameof(EveryKeyTests),
        nameof(AgendaMemoryTests),
        nameof(LifePropertyTests),
    ];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderByDescending(IsLong);

    private static bool IsLong(ITestCollection collection) =>
        LongCollections.Contains(collection.DisplayName.Split('.')[^1]);
}
