using System.Text.RegularExpressions;

namespace BearingAdvisor.Tests.Cli;

public sealed class GuideTests
{
    [Theory]
    [InlineData("designer.md")]
    [InlineData("technician.md")]
    [InlineData("auditor.md")]
    public void TheCommandsOfAGuideDoWhatItShows(string guide)
    {
        using var home = new ScratchFolder().WithCatalog();
        var steps = Manual.StepsOf(guide);
        Assert.NotEmpty(steps);
        foreach (var step in steps)
        {
            var (exit, output, error) = CommandLine.Run(home.Path, step.Command);
            Assert.Equal((step.Command, step.Exit, ""), (step.Command, exit, error));
            AssertExcerptsInOrder(step, output);
        }
    }

    [Fact]
    public void TheManualHasACommandForEveryExample()
    {
        var words = Manual.ExampleCommands.SelectMany(command => command.Split(' ')).ToList();
        var examples = Directory.GetFileSystemEntries(Path.Combine(Bench.Repository, "examples"));
        Assert.All(examples, example => Assert.Contains($"examples/{Path.GetFileName(example)}", words));
    }

    [Fact]
    public void TheReadmeLinksEveryPage()
    {
        var readme = File.ReadAllText(Path.Combine(Bench.Repository, "README.md"));
        var pages = Directory.GetFiles(Path.Combine(Bench.Repository, "docs"), "*.md");
        Assert.All(pages, page =>
            Assert.Contains($"](docs/{Path.GetFileName(page)})", readme, StringComparison.Ordinal)
        );
    }

    private static void AssertExcerptsInOrder(Manual.Step step, string output)
    {
        Assert.NotEmpty(step.Excerpts);
        var unread = WithoutIdsAndTimes(output);
        foreach (var excerpt in step.Excerpts.Select(WithoutIdsAndTimes))
        {
            var start = unread.IndexOf(excerpt, StringComparison.Ordinal);
            Assert.True(start >= 0, $"\"{step.Command}\" does not go on to print \"{excerpt}\". It prints:\n{output}");
            unread = unread[(start + excerpt.Length)..];
        }
    }

    private static string WithoutIdsAndTimes(string text)
    {
        var withoutIds = Regex.Replace(text.Flowing(), @"\b[0-9a-f]{10}\b", "ID");
        return Regex.Replace(withoutIds, @"\d{4}-\d\d-\d\d \d\d:\d\d", "TIME");
    }
}
