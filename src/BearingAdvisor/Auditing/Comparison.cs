using System.Text.Json;

namespace BearingAdvisor.Auditing;

/// <summary>What differs between two answers to one case.</summary>
internal static class Comparison
{
    // Another processor may round a power differently.
    private const double RelativeRounding = 1e-9;

    public static List<Difference> Differences(Outcome then, Outcome now) =>
        Differences(Decided(then.Answer), Decided(now.Answer));

    public static List<Difference> Differences(
        Dictionary<string, JsonElement> then,
        Dictionary<string, JsonElement> now
    )
    {
        List<Difference> differences = [];
        foreach (var path in then.Keys.Union(now.Keys))
        {
            var before = then.GetValueOrDefault(path);
            var after = now.GetValueOrDefault(path);
            if (!AreEqual(before, after))
            {
                differences.Add(new(path, TextOf(before), TextOf(after)));
            }
        }

        return differences;
    }

    /// <summary>
    /// Adds each plain value under a node by its path. Wording is no part of a decision, and is left out.
    /// </summary>
    public static void Flatten(string path, JsonElement node, Dictionary<string, JsonElement> leaves)
    {
        switch (node.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (var member in node.EnumerateObject().Where(IsPartOfDecision))
                {
                    Flatten($"{path}.{member.Name}", member.Value, leaves);
                }

                break;
            case JsonValueKind.Array:
                foreach (var (index, item) in node.EnumerateArray().Index())
                {
                    // Checks are matched by their ids, and other items by their places.
                    var name = path == "checks" ? item.GetProperty("id").ToString() : $"{index}";
                    Flatten($"{path}.{name}", item, leaves);
                }

                break;
            default:
                leaves[path] = node;
                break;
        }
    }

    private static bool IsPartOfDecision(JsonProperty member) => member.Name is not ("because" or "margin" or "input");

    private static Dictionary<string, JsonElement> Decided(JsonElement answer)
    {
        Dictionary<string, JsonElement> leaves = [];
        foreach (var part in answer.EnumerateObject().Where(part => part.Name is "verdict" or "results" or "checks"))
        {
            Flatten(part.Name, part.Value, leaves);
        }

        return leaves;
    }

    private static bool AreEqual(JsonElement left, JsonElement right)
    {
        if (left.ValueKind == JsonValueKind.Number && right.ValueKind == JsonValueKind.Number)
        {
            return Math.Abs(left.GetDouble() - right.GetDouble()) <= RelativeRounding * Math.Abs(left.GetDouble());
        }

        return left.ToString() == right.ToString();
    }

    private static string? TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Undefined ? null : value.ToString();
}
