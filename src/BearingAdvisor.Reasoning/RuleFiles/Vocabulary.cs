using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The fields of the typed facts, under the names that they have in JSON.</summary>
internal sealed class Vocabulary(IReadOnlyDictionary<string, Type> facts, params string[] alwaysHeld)
{
    private readonly ConcurrentDictionary<string, Dictionary<string, Field>> fieldsByFact = [];

    public IReadOnlyDictionary<string, Type> Facts => facts;

    public static string NameOf(PropertyInfo property) =>
        property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);

    /// <summary>A name that belongs to no fact is the topic of a conclusion.</summary>
    public Field Resolve(string name) => name.Split('.')[0] is var fact && facts.ContainsKey(fact)
        ? FieldsOf(fact).GetValueOrDefault(name) ?? throw new FormatException($"There is no field {name}.{Nearest.Suggest(name, FieldsOf(fact).Keys, 1)}")
        : new Field(name);

    public IReadOnlyDictionary<string, Field> FieldsOf(string fact) => fieldsByFact.GetOrAdd(fact, name => facts[name].GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Select(property => new Field($"{name}.{NameOf(property)}", facts[name], property, Array.IndexOf(alwaysHeld, name) >= 0)).ToDictionary(field => field.Name));

    /// <summary>The name that rules use for a fact's type; any other name stays as it is.</summary>
    public string FactName(string typeName) => facts.Keys.FirstOrDefault(name => facts[name].Name == typeName) ?? typeName;
}
