using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Tests.Storage;

public sealed class PrebuiltTests : IDisposable
{
    private static readonly byte[] Content = """{"rules":[]}"""u8.ToArray();

    private readonly ScratchFolder folder = new();
    private readonly Prebuilt prebuilt;

    public PrebuiltTests()
    {
        Directory.CreateDirectory(folder.Path);
        prebuilt = new(folder.Path);
    }

    [Fact]
    public void AFileIsFoundOnlyByItsOwnFingerprint()
    {
        prebuilt.Keep("file", "this build", Content);

        Assert.Equal(Content, prebuilt.Find("file", "this build"));
        Assert.Null(prebuilt.Find("file", "this build with house rules"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    public void AFileThatIsCutShortIsNotBelieved(int bytesLeft)
    {
        prebuilt.Keep("file", "this build", Content);
        File.WriteAllBytes(folder.File("file"), File.ReadAllBytes(folder.File("file"))[..bytesLeft]);

        Assert.Null(prebuilt.Find("file", "this build"));
    }

    [Fact]
    public void TheParsedRulesAreThoseOfTheFiles()
    {
        ParsedRules.KeepIn(prebuilt);
        RuleFile read = new();
        RuleFile played = new();

        foreach (var (path, tape) in ParsedRules.FoundIn(prebuilt))
        {
            new RuleFileReader(Facts.Vocabulary, path, read).Read(EmbeddedRules.TextOf(path), trusted: true);
            new RuleFileReader(Facts.Vocabulary, path, played).Play(tape);
        }

        Assert.InRange(played.Rules.Count, 1000, int.MaxValue);
        Assert.Equal(read.Rules.Select(InFull), played.Rules.Select(InFull));
    }

    public void Dispose() => folder.Dispose();

    private static string InFull(FileRule rule) => AnswerJson.Write(rule.Describe(Facts.Vocabulary));
}
