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
/// JSON with snake_case keys, kebab-case choices and no nulls. Writing walks the properties itself, as the serializer, even
/// source-generated, compiles some 1400 methods on first use: a fifth of a whole run. A test holds the two equal.
/// </summary>
internal static class AnswerJson
{
    private static readonly ConcurrentDictionary<Type, Member[]> Members = [];

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? room;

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
        var bytes = room ??= new(1 << 16);
        bytes.ResetWrittenCount();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new()
                {
                    Indented = indented,
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                    SkipValidation = true,
                }
            )
        )
        {
            Write(writer, value);
        }

        return HiddenCharacters.AreIn(bytes.WrittenSpan)
            ? Encoding.UTF8.GetBytes(HiddenCharacters.Escape(Encoding.UTF8.GetString(bytes.WrittenSpan)))
            : bytes.WrittenSpan;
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
        if (value is IDictionary entries)
        {
            for (var entry = entries.GetEnumerator(); entry.MoveNext(); )
            {
                writer.WritePropertyName((string)entry.Key);
                Write(writer, entry.Value);
            }
        }
        else
        {
            foreach (var member in Members.GetOrAdd(value.GetType(), MembersOf))
            {
                if (member.Getter.Of(value) is { } known)
                {
                    writer.WritePropertyName(member.Key);
                    Write(writer, known);
                }
            }
        }

        writer.WriteEndObject();
    }

    private static Member[] MembersOf(Type type) =>
        Array.ConvertAll(type.GetProperties(BindingFlags.Public | BindingFlags.Instance), property => new Member(
            JsonEncodedText.Encode(Vocabulary.NameOf(property)),
            new(property)
        ));

    private sealed record Member(JsonEncodedText Key, Getter Getter);
}
