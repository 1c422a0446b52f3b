using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Inference;

/// <summary>Reads the built-in rule files, which are embedded from rules/.</summary>
internal static class EmbeddedRules
{
    /// <summary>Every file of a folder under rules/, in the order of their names.</summary>
    public static List<IRule> ReadFolder(Vocabulary vocabulary, string folder)
    {
        const string Root = "rules/";
        var paths = typeof(EmbeddedRules)
            .Assembly.GetManifestResourceNames()
            .Where(path => path.StartsWith($"{Root}{folder}/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);
        return Read(vocabulary, [.. paths.Select(path => Path.ChangeExtension(path[Root.Length..], null))]);
    }

    /// <param name="names">Paths under rules/, without the extension.</param>
    public static List<IRule> Read(Vocabulary vocabulary, params string[] names)
    {
        RuleFile read = new();
        foreach (var path in names.Select(name => $"rules/{name}.yaml"))
        {
            var stream = typeof(EmbeddedRules).Assembly.GetManifestResourceStream(path)
                ?? throw new FileNotFoundException(path);
            using var text = new StreamReader(stream);
            new RuleFileReader(vocabulary, path, read).Read(text.ReadToEnd(), trusted: true);
        }

        if (read.Problems is [var problem, ..])
        {
            throw new FormatException($"{problem.Place}: {problem.Message}");
        }

        return [.. read.Rules];
    }
}
