using BearingAdvisor.Storage;

namespace BearingAdvisor.Tests.Storage;

public sealed class PrebuiltTests : IDisposable
{
    private static readonly byte[] Described = """{"rules":[]}"""u8.ToArray();

    private readonly ScratchFolder folder = new();
    private readonly Prebuilt prebuilt;

    public PrebuiltTests()
    {
        Directory.CreateDirectory(folder.Path);
        prebuilt = new(folder.Path);
        prebuilt.KeepKnowledge("this build", Described);
    }

    [Fact]
    public void TheRulesAreFoundOnlyByTheirOwnFingerprint()
    {
        Assert.Equal(Described, prebuilt.Knowledge("this build"));
        Assert.Null(prebuilt.Knowledge("this build with house rules"));
    }

    [Fact]
    public void ADamagedFileIsNotBelieved()
    {
        var path = Directory.GetFiles(folder.Path).Single();
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..6]);

        Assert.Null(prebuilt.Knowledge("this build"));
    }

    public void Dispose() => folder.Dispose();
}
