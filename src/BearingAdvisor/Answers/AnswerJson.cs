using System.Buffers;
using System.Collections;
using System.Collections.Concurrent;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Answers;

/// <summary>
/// JSON with snake_case keys, kebab-case choices and no nulls. Writing walks the properties itself, because the
/// serializer, even source-generated, compiles some 1400 methods on first use: a fifth of a whole run.
/// A test holds the two equal.
/// </summary>
internal static class AnswerJson
{
    private const int InitialBufferBytes = 1 << 16;

    private static readonly ConcurrentDictionary<Type, Shape> Shapes = [];
    private static readonly ConcurrentDictionary<string, KeptStep> FirstSteps = new(StringComparer.Ordinal);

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
        using (var writer = WriterInto(threadBuffer, indented))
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

    private static Utf8JsonWriter WriterInto(ArrayBufferWriter<byte> buffer, bool indented)
    {
        var options = new JsonWriterOptions
        {
            Indented = indented,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            SkipValidation = true,
        };
        return new(buffer, options);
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
            case double number:
                WriteNumber(writer, number);
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case int or long:
                WriteNumber(writer, Convert.ToDouble(value, null));
                break;
            case JsonElement stored:
                stored.WriteTo(writer);
                break;
            case TraceStep step when !writer.Options.Indented:
                WriteStep(writer, step);
                break;
            case Enum member:
                writer.WriteStringValue(Wording.Name(member));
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

    private static void WriteNumber(Utf8JsonWriter writer, double number)
    {
        if (!double.IsFinite(number))
        {
            writer.WriteNullValue();
        }
        else if (number is > 0 and < int.MaxValue && double.IsInteger(number))
        {
            // It reads the same, and is much faster to format.
            writer.WriteNumberValue((int)number);
        }
        else
        {
            writer.WriteNumberValue(number);
        }
    }

    // A rule that quotes no figure gives every answer the very same step, and half of a trace is of such steps.
    private static void WriteStep(Utf8JsonWriter writer, TraceStep step)
    {
        if (!FirstSteps.TryGetValue(step.Rule, out var first))
        {
            FirstSteps[step.Rule] = new(step);
        }

        if (ReferenceEquals(first?.Step, step))
        {
            writer.WriteRawValue(first.Json, skipInputValidation: true);
        }
        else
        {
            WriteObject(writer, step);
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
        var shape = Shapes.GetOrAdd(value.GetType(), type => new(PropertyReader.For(type)));
        var members = shape.Reader.ValuesOf(value);
        writer.WriteStartObject();
        for (var i = 0; i < members.Length; i++)
        {
            if (members[i] is { } known)
            {
                writer.WritePropertyName(shape.KeyAt(i));
                Write(writer, known);
            }
        }

        writer.WriteEndObject();
    }

    private sealed class Shape(PropertyReader reader)
    {
        private readonly EncodedKey[] keys = Array.ConvertAll(reader.Names, name => new EncodedKey(
            JsonEncodedText.Encode(name)
        ));

        public PropertyReader Reader => reader;

        public JsonEncodedText KeyAt(int place) => keys[place].Text;
    }

    private sealed class KeptStep(TraceStep step)
    {
        public TraceStep Step => step;

        public byte[] Json => field ??= Encode();

        private byte[] Encode()
        {
            var buffer = new ArrayBufferWriter<byte>();
            using (var writer = WriterInto(buffer, indented: false))
            {
                WriteObject(writer, step);
            }

            return buffer.WrittenSpan.ToArray();
        }
    }

    // An array of the bare struct would be compiled at start-up.
    private sealed record EncodedKey(JsonEncodedText Text);
}
