using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The facts that some rules may test, with their fields under the names that they have in JSON.</summary>
internal sealed class Vocabulary(IReadOnlyList<Fact> facts)
{
    private readonly Dictionary<string, Fact> byName = facts.ToDictionary(fact => fact.Name);

    public static Vocabulary Empty { get; } = new([]);

    public IReadOnlyList<Fact> Facts => facts;

    public static string NameOf(PropertyInfo property) =>
        property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name
        ?? JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);

    public Vocabulary With(IEnumerable<Fact> more) => new([.. facts.Union(more)]);

    public bool HasFact(string name) => byName.ContainsKey(name);

    /// <summary>A name that belongs to no fact is the topic of a conclusion.</summary>
    public Field Resolve(string name)
    {
        if (!byName.TryGetValue(name.Split('.')[0], out var fact))
        {
            return new Field(name);
        }

        return fact.Fields.GetValueOrDefault(name)
            ?? throw new FormatException($"There is no field {name}.{Nearest.Suggest(name, fact.Fields.Keys, 1)}");
    }

    /// <summary>The name that rules use for a fact's type; any other name stays as it is.</summary>
    public string FactName(string typeName) =>
        facts.FirstOrDefault(fact => fact.Type.Name == typeName)?.Name ?? typeName;
}
