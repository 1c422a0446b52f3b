using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace BearingAdvisor.Tests;

/// <summary>The folders of the library use each other in one direction.</summary>
public partial class ArchitectureTests
{
    /// <summary>Each may use only those before it.</summary>
    private static readonly List<string> Layers =
    [
        "Cases",
        "Answers",
        "Inference",
        "General",
        "Rolling",
        "Lubrication",
        "Mountings",
        "Contacts",
        "Joints",
        "Plain",
        "Selection",
        "Shafts",
        "Vibration",
        "Diagnosis",
        "Trends",
        "Knowledge",
        "Auditing",
        "Presentation",
        "Advisor.cs",
        "Spreadsheets",
    ];

    private static readonly string Library = Path.Combine(Bench.Repository, "src", "BearingAdvisor");

    // A public type keeps the namespace under which it was released, so only its file tells its folder.
    private static readonly List<SourceFile> Files = ReadFiles();

    private static readonly ILookup<string, SourceFile> FilesByType = Files
        .SelectMany(file => file.Types.Select(type => (Type: type, File: file)))
        .ToLookup(declared => declared.Type, declared => declared.File);

    [Fact]
    public void EveryFolderHasItsPlaceInTheOrder() =>
        Assert.Equal(Layers.Order(), Files.Select(file => file.Layer).Distinct().Order());

    [Fact]
    public void AFolderUsesOnlyThoseBeforeIt()
    {
        var architecture = new ArchLoader().LoadAssembly(typeof(Advisor).Assembly).Build();
        var types = architecture.Types.Where(IsWrittenInLibrary).ToList();
        Assert.Contains(types, type => type.FullName == typeof(Advisor).FullName);
        Assert.All(types, type => Assert.True(FilesOf(type).Any(), $"No file declares {type.FullName}."));

        var breaches = types.SelectMany(BreachesOf).Distinct().Order().ToList();
        Assert.True(breaches.Count == 0, string.Join('\n', breaches));
    }

    // The compiler copies a constant into its user, where only the source still shows the use.
    [Fact]
    public void AFileImportsNoLaterFolder()
    {
        var breaches = Files.SelectMany(file =>
            Imports()
                .Matches(file.Text)
                .Select(import => import.Groups["folder"].Value)
                .Where(folder => Layers.IndexOf(folder) > file.Rank)
                .Select(folder => $"{file.Path} imports {folder}")
        );
        Assert.False(breaches.Any(), string.Join('\n', breaches));
    }

    private static IEnumerable<string> BreachesOf(IType type)
    {
        foreach (var used in type.Dependencies.Select(dependency => dependency.Target).Distinct())
        {
            var usedFile = FilesOf(used).MinBy(file => file.Rank);
            if (usedFile is null)
            {
                continue;
            }

            foreach (var file in FilesThatUse(type, used).Where(file => file.Rank < usedFile.Rank))
            {
                yield return $"{file.Path} uses {used.Name} of {usedFile.Layer}";
            }
        }
    }

    /// <summary>
    /// A partial type may have files in several folders. A use is charged to those that name the used type, and to the
    /// latest if none does.
    /// </summary>
    private static List<SourceFile> FilesThatUse(IType type, IType used)
    {
        var files = FilesOf(type).ToList();
        var name = OutermostName(used).Split('.')[^1];
        var naming = files.FindAll(file => Regex.IsMatch(Comments().Replace(file.Text, ""), $@"\b{name}\b"));
        return naming.Count > 0 ? naming : [files.MaxBy(file => file.Rank)!];
    }

    private static bool IsWrittenInLibrary(IType type) =>
        type.FullName.StartsWith("BearingAdvisor.", StringComparison.Ordinal) && !type.FullName.Contains('<');

    private static IEnumerable<SourceFile> FilesOf(IType type) => FilesByType[OutermostName(type)];

    /// <summary>The full name without nested types, type arguments and array brackets.</summary>
    private static string OutermostName(IType type) => type.FullName.Split('+', '/', '`', '[', '&')[0];

    private static List<SourceFile> ReadFiles() =>
        [
            .. Directory
                .EnumerateFiles(Library, "*.cs", SearchOption.AllDirectories)
                .Select(path => new SourceFile(Path.GetRelativePath(Library, path), File.ReadAllText(path)))
                .Where(file => file.Layer is not ("bin" or "obj")),
        ];

    [GeneratedRegex(@"^using (static )?BearingAdvisor\.(?<folder>\w+)", RegexOptions.Multiline)]
    private static partial Regex Imports();

    [GeneratedRegex(@"^namespace (?<name>[\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(
        @"^(\w+ )*(class|record|struct|enum|interface|delegate \S+) (?<name>[A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declarations();

    [GeneratedRegex(@"//.*")]
    private static partial Regex Comments();

    private sealed record SourceFile(string Path, string Text)
    {
        public string Layer => Path.Split('/', '\\')[0];

        public int Rank => Layers.IndexOf(Layer);

        /// <summary>The full names of the outermost types that it declares.</summary>
        public IEnumerable<string> Types
        {
            get
            {
                var space = NamespaceLine().Match(Text).Groups["name"].Value;
                return Declarations().Matches(Text).Select(declaration => $"{space}.{declaration.Groups["name"]}");
            }
        }
    }
}
