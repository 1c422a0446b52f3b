using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The fields of the typed facts, under the names that they have in JSON.</summary>
internal sealed class Vocabulary(IReadOnlyDictionary<string, Type> facts)
{
    private readonly Dictionary<string, Dictionary<string, Field>> fieldsByFact = [];

    public Field Resolve(string name)
    {
        var fact = name.Split('.')[0];
        if (!facts.TryGetValue(fact, out var type))
        {
            return new Field(name);
        }

        lock (fieldsByFact)
        {
            if (!fieldsByFact.TryGetValue(fact, out var fields))
            {
                fieldsByFact[fact] = fields = type.GetProperties()
                    .Select(property => new Field($"{fact}.{NameOf(property)}", type, property)).ToDictionary(field => field.Name);
            }

            return fields.GetValueOrDefault(name) ?? throw new FormatException($"There is no field {name}.");
        }
    }

    public static string NameOf(PropertyInfo property) =>
        property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);
}
