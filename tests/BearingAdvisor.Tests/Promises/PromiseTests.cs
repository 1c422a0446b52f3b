using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BearingAdvisor.Tests.Cli;
using BearingAdvisor.Tests.Web;

namespace BearingAdvisor.Tests.Promises;

/// <summary>Users' rules, scripts and programs rely on the names in the lists beside this file.</summary>
public partial class PromiseTests
{
    [Fact]
    public void EveryReleasedRuleIdRemains() => AssertKept("rule-ids.txt", Bench.Advisor.Rules.Select(rule => rule.Id));

    [Fact]
    public void EveryReleasedRuleFieldRemains() =>
        AssertKept("rule-fields.txt", Bench.Advisor.RuleFields.Select(field => field.Name));

    [Fact]
    public void EveryReleasedFlagRemains()
    {
        using var home = new ScratchFolder();
        var commands = Released("flags.txt")
            .Select(line => line.Split(' '))
            .ToLookup(words => string.Join(' ', words[..^1]), words => words[^1]);
        Assert.All(commands, command =>
        {
            var help = CommandLine.Run(home.Path, $"{command.Key} --help-all".Trim()).Output;
            var shown = FlagsInHelp().Matches(help).SelectMany(line => line.Groups["flag"].Captures);
            Assert.Empty(command.Except(shown.Select(capture => capture.Value)));
        });
    }

    [Fact]
    public void EveryReleasedRouteRemains()
    {
        using var site = new Site();
        AssertKept("routes.txt", site.Routes);
    }

    [Fact]
    public async Task EveryReleasedQueryKeyRemains()
    {
        var document = await Site.OpenApiDocument();
        var present =
            from path in document["paths"]!.AsObject()
            from operation in path.Value!.AsObject()
            from parameter in operation.Value!["parameters"]?.AsArray() ?? []
            select $"{path.Key} {parameter!["name"]}";
        AssertKept("query-keys.txt", present);
    }

    [Fact]
    public async Task EveryReleasedJsonKeyRemains()
    {
        var document = await Site.OpenApiDocument();
        var present =
            from schema in document["components"]!["schemas"]!.AsObject()
            from property in schema.Value!["properties"]?.AsObject() ?? []
            select $"{schema.Key}.{property.Key}";
        AssertKept("json-keys.txt", present);
    }

    // These documents are not in the API, so no schema lists their keys.
    [Fact]
    public void EveryKeyThatACommandPrintedRemains()
    {
        using var home = new ScratchFolder().WithCatalog();

        // It can never fire, which gives "rules check" a problem to print.
        home.Write(
            "rules/idle.yaml",
            "- {id: h, when: {bearing.maker: Acme}, then: {note.x: y}, because: b, source: s}"
        );
        var command = "";
        HashSet<string> printed = [];
        foreach (var line in Released("printed-keys.txt"))
        {
            if (line.StartsWith(' '))
            {
                Assert.True(printed.Contains(line.Trim()), $"{command} no longer prints {line.Trim()}.");
                continue;
            }

            command = line;
            printed = [.. KeysIn(JsonNode.Parse(CommandLine.Run(home.Path, $"{command} --json").Output), "")];
        }
    }

    private static IEnumerable<string> KeysIn(JsonNode? node, string prefix) =>
        node switch
        {
            JsonArray items => items.SelectMany(item => KeysIn(item, prefix)),
            JsonObject members => members.SelectMany(member =>
                KeysIn(member.Value, $"{prefix}{member.Key}.").Append(prefix + member.Key)
            ),
            _ => [],
        };

    private static List<string> Released(string list)
    {
        var lines = File.ReadLines(Bench.Fixture("Promises", list)).Where(line => !line.StartsWith('#')).ToList();
        Assert.NotEmpty(lines);
        return lines;
    }

    private static void AssertKept(string list, IEnumerable<string> present)
    {
        var lost = Released(list).Except(present).ToList();
        Assert.True(lost.Count == 0, $"These were released and are gone:\n{string.Join('\n', lost)}");
    }

    [GeneratedRegex(@"^  (?<flag>-[^\s,]+)(, (?<flag>-[^\s,]+))*", RegexOptions.Multiline)]
    private static partial Regex FlagsInHelp();
}
