using System.Buffers;
using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Answers;

/// <summary>
/// JSON with snake_case keys, kebab-case choices and no nulls. Writing walks the properties itself, because the
/// serializer, even source-generated, compiles some 1400 methods on first use: a fifth of a whole run.
/// A test holds the two equal.
/// </summary>
internal static class AnswerJson
{
    private const int InitialBufferBytes = 1 << 16;

    private static readonly ConcurrentDictionary<Type, Member[]> Members = [];

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? threadBuffer;

    public static JsonSerializerOptions Options =>
        field ??= new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            WriteIndented = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        };

    public static string Write(object value, bool indented = true) => Encoding.UTF8.GetString(Utf8(value, indented));

    /// <summary>Valid until this thread writes again.</summary>
    public static ReadOnlySpan<byte> Utf8(object value, bool indented = false)
    {
        threadBuffer ??= new(InitialBufferBytes);
        threadBuffer.ResetWrittenCount();
        var options = new JsonWriterOptions
        {
            Indented = indented,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            SkipValidation = true,
        };
        using (var writer = new Utf8JsonWriter(threadBuffer, options))
        {
            Write(writer, value);
        }

        var json = threadBuffer.WrittenSpan;
        if (!HiddenCharacters.AreIn(json))
        {
            return json;
        }

        var escaped = HiddenCharacters.Escape(Encoding.UTF8.GetString(json));
        return Encoding.UTF8.GetBytes(escaped);
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case Enum member:
                writer.WriteStringValue(Wording.Name(member));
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
            case IDictionary entries:
                WriteEntries(writer, entries);
                break;
            case IEnumerable items:
                WriteArray(writer, items);
                break;
            default:
                WriteObject(writer, value);
                break;
        }
    }

    private static void WriteArray(Utf8JsonWriter writer, IEnumerable items)
    {
        writer.WriteStartArray();
        foreach (var item in items)
        {
            Write(writer, item);
        }

        writer.WriteEndArray();
    }

    private static void WriteEntries(Utf8JsonWriter writer, IDictionary entries)
    {
        writer.WriteStartObject();
        var entry = entries.GetEnumerator();
        while (entry.MoveNext())
        {
            writer.WritePropertyName((string)entry.Key);
            Write(writer, entry.Value);
        }

        writer.WriteEndObject();
    }

    private static void WriteObject(Utf8JsonWriter writer, object value)
    {
        writer.WriteStartObject();
        foreach (var member in Members.GetOrAdd(value.GetType(), MembersOf))
        {
            if (member.Getter.Of(value) is { } known)
            {
                writer.WritePropertyName(member.Key);
                Write(writer, known);
            }
        }

        writer.WriteEndObject();
    }

    private static Member[] MembersOf(Type type) =>
        Array.ConvertAll(type.GetProperties(BindingFlags.Public | BindingFlags.Instance), MemberOf);

    private static Member MemberOf(PropertyInfo property) =>
        new(JsonEncodedText.Encode(Vocabulary.NameOf(property)), new Getter(property));

    private sealed record Member(JsonEncodedText Key, Getter Getter);
}
