namespace BearingAdvisor.Cases;

/// <summary>The lists of data/input-words.csv: words for yes and no, for choices and for units.</summary>
internal static class InputWords
{
    private static readonly ListFile File = new("input-words");

    public static string[] Of(string list) => File.Lists.GetValueOrDefault(list, []);
}
