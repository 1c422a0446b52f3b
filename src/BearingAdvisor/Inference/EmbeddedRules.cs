using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Inference;

/// <summary>Reads the built-in rule files, which are embedded from rules/.</summary>
internal static class EmbeddedRules
{
    private const string Root = "rules/";

    public static IEnumerable<string> Paths() =>
        typeof(EmbeddedRules)
            .Assembly.GetManifestResourceNames()
            .Where(path => path.StartsWith(Root, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    public static string TextOf(string path)
    {
        var stream = typeof(EmbeddedRules).Assembly.GetManifestResourceStream(path)
            ?? throw new FileNotFoundException(path);
        using var text = new StreamReader(stream);
        return text.ReadToEnd();
    }

    /// <summary>Every file of a folder under rules/, in the order of their names.</summary>
    public static List<IRule> ReadFolder(Vocabulary vocabulary, string folder)
    {
        var paths = Paths().Where(path => path.StartsWith($"{Root}{folder}/", StringComparison.Ordinal));
        return Read(vocabulary, [.. paths.Select(path => Path.ChangeExtension(path[Root.Length..], null))]);
    }

    /// <param name="names">Paths under rules/, without the extension.</param>
    public static List<IRule> Read(Vocabulary vocabulary, params string[] names)
    {
        RuleFile read = new();
        foreach (var path in names.Select(name => $"{Root}{name}.yaml"))
        {
            var reader = new RuleFileReader(vocabulary, path, read);
            if (ParsedRules.Tapes.TryGetValue(path, out var tape))
            {
                reader.Play(tape);
            }
            else
            {
                reader.Read(TextOf(path), trusted: true);
            }
        }

        if (read.Problems is [var problem, ..])
        {
            throw new FormatException($"{problem.Place}: {problem.Message}");
        }

        return [.. read.Rules];
    }
}
