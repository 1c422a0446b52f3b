using System.Text;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Knowledge;

/// <summary>The YAML files of a company's rule folders, in order of folder and name.</summary>
internal sealed class HouseFiles
{
    private const int MostFiles = 100;
    private const int MostCharacters = 500_000;
    private const int MostEntries = 1000;
    private const string NotRead = "It was not read. Rule files end in .yaml and lie in the folder itself.";

    // Each seal that is left has been found to suit. The next best lubrication method or family has not.
    private static readonly string[] Bannable = ["seals.choice", "seals.guard"];

    private readonly StringBuilder texts = new();
    private readonly List<string> folders;

    public HouseFiles(string home, IEnumerable<string> folders)
    {
        var own = Path.Combine(home, "rules");
        this.folders = [.. Directory.Exists(own) ? folders.Prepend(own) : folders];
        foreach (var path in this.folders.SelectMany(FilesIn).DistinctBy(Path.GetFullPath))
        {
            Add(path);
        }

        if (Content.Rules.Count + Content.SwitchedOff.Count + Content.Examples.Count > MostEntries)
        {
            throw new CaseException(
                "rules",
                $"there are more than {MostEntries} house rules and examples. Merge some, with lists or ranges."
            );
        }
    }

    public RuleFile Content { get; } = new();

    /// <summary>Every file's name and text, which tells one version from another.</summary>
    public string Text => texts.ToString();

    /// <summary>What looks like rules and was not read, as rules.yaml.txt or a folder within.</summary>
    public IEnumerable<RuleProblem> Skipped() =>
        folders
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFileSystemEntries(folder).Except(FilesIn(folder)))
            .Where(LooksLikeRules)
            .Take(MostFiles)
            .Select(path => new RuleProblem(path, NotRead, IsError: false));

    private static bool LooksLikeRules(string path)
    {
        var name = Path.GetFileName(path);
        var namesYaml =
            name.Contains(".yaml", StringComparison.OrdinalIgnoreCase)
            || name.Contains(".yml", StringComparison.OrdinalIgnoreCase);
        var isHidden = name.StartsWith('.') || IsLeftover(name);
        return !isHidden && (namesYaml || Directory.Exists(path));
    }

    private static List<string> FilesIn(string folder)
    {
        try
        {
            var found = File.Exists(folder) ? [folder] : Directory.EnumerateFiles(folder).Where(IsRuleFile);
            List<string> files = [.. found.Take(MostFiles + 1).Order(StringComparer.Ordinal)];
            if (files.Count > MostFiles)
            {
                throw new CaseException(
                    "rules",
                    $"{Spelling.Quote(folder)} holds more than {MostFiles} rule files. Merge some."
                );
            }

            return files;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseException(
                "rules",
                $"{Spelling.Quote(folder)} cannot be opened. Give a folder of YAML files."
            );
        }
    }

    private static bool IsRuleFile(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" && !IsLeftover(Path.GetFileName(path));

    // macOS leaves ._NAME beside a file on shares and in zips, and editors lock one with .#NAME, .~NAME or ~$NAME.
    private static bool IsLeftover(string name) => name is ['.', '_' or '#' or '~', ..] or ['~', '$', ..];

    /// <summary>Null for a hidden file that holds no text, which some program has left there.</summary>
    private static string? TextOf(string path)
    {
        try
        {
            return TextFile.Read("rules", path, () => File.OpenRead(path), MostCharacters, "a folder of YAML files");
        }
        catch (CaseException refusal) when (!refusal.Problem.Contains(Spelling.Quote(path), StringComparison.Ordinal))
        {
            var isHiddenBinary = Path.GetFileName(path).StartsWith('.') && File.ReadAllBytes(path).Contains<byte>(0);
            if (isHiddenBinary)
            {
                return null;
            }

            throw new CaseException("rules", $"{path}: {refusal.Problem}");
        }
    }

    private void Add(string path)
    {
        if (TextOf(path) is not { } text)
        {
            return;
        }

        texts.Append(path).Append('\n').Append(text);
        if (texts.Length > MostCharacters)
        {
            throw new CaseException(
                "rules",
                $"with {Spelling.Quote(path)} the house rules exceed {MostCharacters} characters. Shorten them."
            );
        }

        new RuleFileReader(Facts.Vocabulary, path, Content) { Bannable = Bannable }.Read(text);
    }
}
