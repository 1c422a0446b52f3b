using System.Text.Json;
using System.Text.Json.Serialization;
using BearingAdvisor.Answers;
using YamlDotNet.Core;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace BearingAdvisor.Tests.Rules.Runner;

/// <summary>Reads Rules/cases into trials: one for each value that a case puts in the place of $.</summary>
internal static class RuleCases
{
    private const string Placeholder = "$";
    private const string MeasuredKey = "measured";
    private const string TrendedKey = "trended";

    private static readonly JsonSerializerOptions NumbersInText = new(AnswerJson.Options)
    {
        NumberHandling = JsonNumberHandling.AllowReadingFromString,
    };

    private static readonly JsonSerializerOptions Readable = new() { Encoder = AnswerJson.Options.Encoder };

    private static readonly Lazy<List<Trial>> AllTrials = new(ReadAll);

    private static string Folder => Bench.Fixture("Rules", "cases");

    public static IReadOnlyList<Trial> Trials => AllTrials.Value;

    private static List<Trial> ReadAll()
    {
        var yaml = new DeserializerBuilder()
            .WithNamingConvention(UnderscoredNamingConvention.Instance)
            .WithDuplicateKeyChecking()
            .Build();
        var paths = Directory.GetFiles(Folder, "*.yaml", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
        return [.. paths.SelectMany(path => Read(yaml, path))];
    }

    private static List<Trial> Read(IDeserializer yaml, string path)
    {
        var name = Path.GetRelativePath(Folder, path);
        try
        {
            var file = yaml.Deserialize<CaseFile>(File.ReadAllText(path));
            return [.. file.Cases.SelectMany(one => TrialsOf(one, file, name))];
        }
        catch (YamlException fault)
        {
            throw new FormatException($"{name}:{fault.Start.Line}: {fault.Message}", fault);
        }
    }

    private static List<Trial> TrialsOf(RuleCase one, CaseFile file, string fileName)
    {
        var title = one.Rule ?? one.Usual;
        if (!file.Usual.TryGetValue(one.Usual, out var usual))
        {
            throw new FormatException($"{fileName}, {title}: the file has no usual duty \"{one.Usual}\".");
        }

        var values = ValuesOf(one);
        var expectations = Expectations.Of(one);
        if (one.Rule is null && (values.Count > 0 || one.Concludes.Count > 0 || expectations.IsEmpty))
        {
            throw new FormatException($"{fileName}, {title}: name the rule that this case is about.");
        }

        if (values.Count == 0)
        {
            values.Add((Wanted.Fires, Placeholder));
        }

        return values.ConvertAll(tried =>
        {
            var given = Fill(one.Given, tried.Value);
            var keys = usual.Given.Where(key => !given.ContainsKey(key.Key)).Concat(given).ToDictionary();
            var name = $"{title} with {JsonSerializer.Serialize(given, Readable)}";
            return new Trial(fileName, name, usual.Ask, () => Bind(keys), one.Rule, tried.Wanted)
            {
                Expectations = tried.Wanted == Wanted.Silent ? Expectations.None : expectations,
            };
        });
    }

    private static List<(Wanted Wanted, object Value)> ValuesOf(RuleCase one) =>
        [
            .. one.FiresAt.Select(value => (Wanted.Fires, value)),
            .. one.SilentAt.Select(value => (Wanted.Silent, value)),
            .. one.PassesAt.Select(value => (Wanted.Pass, value)),
            .. one.MarginalAt.Select(value => (Wanted.Marginal, value)),
            .. one.FailsAt.Select(value => (Wanted.Fail, value)),
        ];

    private static Dictionary<string, object?> Fill<TKey>(Dictionary<TKey, object?> keys, object value)
        where TKey : notnull =>
        keys.ToDictionary(entry => $"{FillValue(entry.Key, value)}", entry => FillValue(entry.Value, value));

    private static object? FillValue(object? written, object value) =>
        written switch
        {
            Placeholder => value,
            string text => text.Replace(Placeholder, $"{value}", StringComparison.Ordinal),
            List<object?> items => items.ConvertAll(item => FillValue(item, value)),
            Dictionary<object, object?> keys => Fill(keys, value),
            _ => written,
        };

    // The figures of a recording or a trend are no key of a case, so they are handed over as a replay hands them over.
    private static BearingCase Bind(Dictionary<string, object?> keys)
    {
        var typed = keys.Where(key => key.Key is not (MeasuredKey or TrendedKey)).ToDictionary();
        var input = typed.Count == 0 ? new() : BearingCase.Parse(JsonSerializer.Serialize(typed));
        if (keys.TryGetValue(TrendedKey, out var trended))
        {
            input = input with
            {
                Trended = JsonSerializer.SerializeToNode(trended).Deserialize<TrendFigures>(NumbersInText),
            };
        }

        if (!keys.TryGetValue(MeasuredKey, out var measured))
        {
            return input;
        }

        var figures = JsonSerializer.SerializeToNode(measured)!;
        figures["sha256"] = "";
        return input with { Measured = figures.Deserialize<SignalFigures>(NumbersInText) };
    }
}
