using System.Reflection;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Tests.Rules;

/// <summary>The topics that C# declares and the names that rules use must meet.</summary>
public class TopicTests
{
    private static readonly string[] ForHouseRulesAlone = ["lubricant_rank.house", "rank.house"];

    private static readonly List<IRule> Rules = [.. Stages.All.SelectMany(stage => stage.Rules).Distinct()];
    private static readonly HashSet<string> Concluded = [.. Rules.SelectMany(rule => rule.Writes)];
    private static readonly List<string> Topics = [.. Declared<Topic>().Select(topic => topic.Name)];
    private static readonly List<string> Prefixes = [.. Declared<TopicGroup>().Select(group => group.Prefix)];

    [Fact]
    public void EveryTopicAndGroupIsDeclaredOnce() => Assert.Distinct(Topics.Concat(Prefixes));

    [Fact]
    public void SomeRuleConcludesEveryTopic() =>
        Assert.Equal(ForHouseRulesAlone, Topics.Except(Concluded).Order(StringComparer.Ordinal));

    [Fact]
    public void SomeRuleConcludesInEveryGroup()
    {
        Assert.NotEmpty(Prefixes);
        Assert.All(Prefixes, prefix =>
        {
            Assert.EndsWith(".", prefix, StringComparison.Ordinal);
            Assert.Contains(Concluded, topic => topic.StartsWith(prefix, StringComparison.Ordinal));
        });
    }

    // A built-in rule is read in its subject's vocabulary, and a house rule that replaces it in the whole one.
    [Fact]
    public void ARulesNamesMeanTheSameInTheWholeVocabulary() => Assert.All(Rules.OfType<FileRule>(), rule =>
        {
            foreach (var field in rule.Fields)
            {
                Assert.Equal(Meaning(field), Meaning(Facts.Vocabulary.Resolve(field.Name)));
            }

            Assert.DoesNotContain(rule.Writes, topic => Facts.Vocabulary.HasFact(topic.Split('.')[0]));
        });

    private static string Meaning(Field field) =>
        $"{field.Name}: {field.FactType} {field.Property}, always held: {field.AlwaysHeld}";

    private static IEnumerable<T> Declared<T>()
    {
        const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        return typeof(Advisor)
            .Assembly.GetTypes()
            .Where(type => type.Name.EndsWith("Topics", StringComparison.Ordinal))
            .SelectMany(type => type.GetFields(Static))
            .Select(field => field.GetValue(null))
            .OfType<T>();
    }
}
