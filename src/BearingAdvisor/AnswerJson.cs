using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor;

/// <summary>
/// JSON with snake_case keys, kebab-case choices and no nulls. Writing walks the properties itself, as the serializer, even
/// source-generated, compiles some 1400 methods on first use: a fifth of a whole run. A test holds the two equal.
/// </summary>
internal static class AnswerJson
{
    private static readonly ConcurrentDictionary<Type, Dictionary<PropertyInfo, string>> Keys = [];

    public static JsonSerializerOptions Options => field ??= new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static string Write(object value, bool indented = true)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, new() { Indented = indented, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            Write(writer, value);
        }

        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case string or Enum:
                writer.WriteStringValue(Wording.Of(value));
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case double number when !double.IsFinite(number):
                writer.WriteNullValue();
                break;
            case JsonElement stored:
                stored.WriteTo(writer);
                break;
            case double or int or long:
                writer.WriteNumberValue(Convert.ToDouble(value, null));
                break;
            case IEnumerable items and not IDictionary:
                writer.WriteStartArray();
                foreach (var item in items)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            default:
                WriteObject(writer, value);
                break;
        }
    }

    private static void WriteObject(Utf8JsonWriter writer, object value)
    {
        writer.WriteStartObject();
        var members = value is IDictionary entries
            ? entries.Keys.Cast<string>().Select(key => new Member(key, entries[key]))
            : Keys.GetOrAdd(value.GetType(), type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance).ToDictionary(property => property, Vocabulary.NameOf))
                .Select(key => new Member(key.Value, key.Key.GetValue(value)));
        foreach (var member in members.Where(member => member.Value is not null))
        {
            writer.WritePropertyName(member.Key);
            Write(writer, member.Value);
        }

        writer.WriteEndObject();
    }

    private sealed record Member(string Key, object? Value);
}
