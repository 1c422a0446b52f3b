using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor;

[JsonSerializable(typeof(Answer))]
[JsonSerializable(typeof(IReadOnlyList<Bearing>))]
[JsonSerializable(typeof(IReadOnlyList<Liner>))]
[JsonSerializable(typeof(IReadOnlyList<Lubricant>))]
[JsonSerializable(typeof(IReadOnlyList<Material>))]
[JsonSerializable(typeof(IReadOnlyList<Source>))]
[JsonSerializable(typeof(IReadOnlyList<RuleDescription>))]
internal sealed partial class AnswerJson : JsonSerializerContext
{
    public static AnswerJson Readable { get; } = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters =
        {
            new Kebab<Verdict>(), new Kebab<BearingType>(), new Kebab<DesignationSystem>(), new Kebab<Family>(),
            new Kebab<AxialDirection>(), new Kebab<Shock>(), new Kebab<Surroundings>(), new Kebab<Need>(),
            new Kebab<LifeMethod>(), new Kebab<Ring>(), new Kebab<PlainLubrication>(), new Kebab<Machine>(),
        },
    });

    // Lighter at start-up than JsonStringEnumConverter, which builds its tables by reflection for every enum.
    private sealed class Kebab<T> : JsonConverter<T>
        where T : struct, Enum
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Wording.Parse<T>(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(Wording.Name(value));
    }
}
