using System.Text.Json;

namespace BearingAdvisor.Storage.Audit;

/// <summary>Reads JSON that may be forged, and so of any shape.</summary>
internal static class ContentReading
{
    public static JsonElement Member(this JsonElement parent, string key) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(key, out var value) ? value : default;

    public static string? Text(this JsonElement parent, string key)
    {
        var value = parent.Member(key);
        return value.ValueKind == JsonValueKind.Undefined ? null : value.ToString();
    }

    public static IEnumerable<JsonElement> Items(this JsonElement parent, string key)
    {
        var value = parent.Member(key);
        return value.ValueKind == JsonValueKind.Array ? value.EnumerateArray() : [];
    }
}
