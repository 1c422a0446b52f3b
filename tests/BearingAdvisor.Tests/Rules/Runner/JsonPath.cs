using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace BearingAdvisor.Tests.Rules.Runner;

/// <summary>Paths such as results.keys.0.count, or checks[life].limit for the first item of that name.</summary>
internal static partial class JsonPath
{
    private static readonly string[] NamingKeys = ["id", "rule", "observation", "notch", "kind", "name"];

    public static JsonElement? Find(JsonElement root, string path)
    {
        JsonElement? node = root;
        foreach (Match step in Steps().Matches(path))
        {
            if (node is not { } parent)
            {
                return null;
            }

            var name = step.Groups["name"];
            node = name.Success ? ItemNamed(parent, name.Value) : Child(parent, step.Value);
        }

        return node;
    }

    private static JsonElement? Child(JsonElement parent, string key)
    {
        if (parent.ValueKind == JsonValueKind.Array)
        {
            return parent[int.Parse(key, CultureInfo.InvariantCulture)];
        }

        return parent.TryGetProperty(key, out var child) ? child : null;
    }

    private static JsonElement? ItemNamed(JsonElement list, string name) =>
        list.EnumerateArray()
            .Where(item => NamingKeys.Any(key => Child(item, key)?.ToString() == name))
            .Cast<JsonElement?>()
            .FirstOrDefault();

    [GeneratedRegex(@"\[(?<name>[^\]]+)\]|[^.\[]+")]
    private static partial Regex Steps();
}
